package dev.comseg.bench.out.trace;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.analog.Voltage;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Rail;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The signals of a board's netlist, under the names that waveforms give them. */
public final class Signals {
  /** A cascade pin carries what its chip uses, whichever chip drives it. */
  private static final String TWO_WAY = "_used";

  private final Board board;
  private final Map<String, Probe> all = new LinkedHashMap<>();

  public Signals(Board board) {
    this.board = board;
    for (Probe probe : board.simulation().probes()) {
      String path = probe.path();
      all.put(
          path.endsWith(TWO_WAY) ? path.substring(0, path.length() - TWO_WAY.length()) : path,
          probe);
    }
    // The bus pins come from the board, which knows about z and x.
    BusPins.of(board).forEach(pin -> all.remove(pin.path()));
  }

  public Map<String, Probe> all() {
    return all;
  }

  /** Returns the reals that a rig can trace. */
  public static List<Voltage> voltagesOf(Rig rig) {
    List<Voltage> voltages = new ArrayList<>();
    for (Rail rail : rig.board().rails()) {
      voltages.addAll(rail.voltages());
    }
    return voltages;
  }

  /** Returns the pins that every waveform has, beside those of the bus. */
  public Map<String, Probe> byDefault() {
    Map<String, Probe> chosen = new LinkedHashMap<>();
    for (List<String> chain : board.chipset().chains()) {
      for (String scope : chain) {
        for (String pin : board.profile().tracedPins(scope.equals(chain.get(0)))) {
          String path = "board." + scope + "." + pin;
          if (all.containsKey(path)) {
            chosen.put(path, all.get(path));
          }
        }
      }
    }
    return chosen;
  }

  /**
   * Returns the signals that any of the globs matches. A glob may leave out the leading scopes.
   *
   * @param elsewhere the paths of reals and of a driver's signals, which a glob may match instead
   * @throws IllegalArgumentException for one that matches nothing
   */
  public Map<String, Probe> matching(List<String> globs, List<String> elsewhere) {
    Map<String, Probe> chosen = new LinkedHashMap<>();
    for (String glob : globs) {
      List<String> paths = new ArrayList<>(all.keySet());
      BusPins.of(board).forEach(pin -> paths.add(pin.path()));
      paths.addAll(elsewhere);
      paths.removeIf(path -> !anyMatches(List.of(glob), path));
      if (paths.isEmpty()) {
        throw new IllegalArgumentException(
            "no signal matches "
                + quote(glob)
                + "; `comseg list signals --chip "
                + board.setup().chip().id()
                + "` shows them"
                + (board.setup().analog() ? "" : ", and voltages need --analog"));
      }
      paths.stream().filter(all::containsKey).forEach(path -> chosen.put(path, all.get(path)));
    }
    return chosen;
  }

  static boolean anyMatches(List<String> globs, String path) {
    return globs.stream()
        .anyMatch(
            glob ->
                matches("*." + glob.toLowerCase(Locale.ROOT), "." + path.toLowerCase(Locale.ROOT)));
  }

  /** Matches * and ?, going back only to the last *, so that no pattern takes long. */
  private static boolean matches(String glob, String text) {
    int g = 0;
    int star = -1;
    int resume = 0;
    for (int t = 0; t < text.length(); ) {
      if (g < glob.length() && glob.charAt(g) == '*') {
        star = ++g;
        resume = t;
      } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == text.charAt(t))) {
        g++;
        t++;
      } else if (star >= 0) {
        g = star;
        t = ++resume;
      } else {
        return false;
      }
    }
    return glob.substring(g).replace("*", "").isEmpty();
  }
}

package dev.comseg.bench.run;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Board;
import dev.comseg.chips.font.FontTable;
import java.util.HashMap;
import java.util.Map;

/** The comment in a VCD of ours. It names the board, so that the file replays with no options. */
public final class Stamp {
  private static final String MARK = "comseg";

  private Stamp() {}

  public static String of(Board board, boolean fromPowerOn) {
    Setup setup = board.setup();
    StringBuilder stamp = new StringBuilder(MARK);
    // With both sides of a backpack on record, it is the display's that is replayed.
    Bus bus = board.plan().adapter().isPresent() ? Bus.M6800_4 : setup.bus();
    stamp.append(" chip=" + setup.chip().id() + " panel=" + setup.panel() + " bus=" + bus.id());
    stamp.append(" fosc=" + setup.fosc() + "Hz vdd=" + setup.vdd() + "V");
    stamp.append(setup.v16() > 0 ? " v16=" + setup.v16() + "V" : "");
    stamp.append(bus == Bus.I2C ? " i2c-address=" + Integer.toHexString(setup.i2cAddress()) : "");
    stamp.append(setup.externalClock() ? " external-clock=yes" : "");
    setup
        .rom()
        .filter(rom -> !rom.equals(FontTable.A00.id()))
        .ifPresent(rom -> stamp.append(" rom=" + rom));
    stamp.append(setup.shl() ? "" : " shl=0");
    return stamp + (fromPowerOn ? " from-power-on=yes" : "");
  }

  /** Returns the board that a comment names. */
  public static Settings settings(Map<String, String> stamp, String file) {
    Settings settings = new Settings();
    Settings.IN_FILES.stream()
        .filter(stamp::containsKey)
        .forEach(name -> settings.add(name, stamp.getOrDefault(name, ""), file));
    return settings;
  }

  /** Returns the words in a VCD's comment; none if the file is not ours. */
  public static Map<String, String> read(String comment) {
    Map<String, String> settings = new HashMap<>();
    if (comment.strip().startsWith(MARK + " chip=")) {
      for (String word : comment.strip().split("\\s+", -1)) {
        int equals = word.indexOf('=');
        if (equals > 0) {
          settings.put(word.substring(0, equals), word.substring(equals + 1));
        }
      }
    }
    return settings;
  }
}

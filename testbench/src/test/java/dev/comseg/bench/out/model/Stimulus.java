package dev.comseg.bench.out.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Time;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.spec.Span;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What a host does to the pins of a board in Java, to be done again to a fresh one and its model.
 */
final class Stimulus {
  /** The model's time 0 is a whole number of milliseconds, and of clocks, after power-on. */
  private static final long MS = Time.ms(1);

  private record State(int levels, int released) {}

  final Rig rig;
  final Board board;
  private final Setup setup;
  private final int lines;
  private final NavigableMap<Long, State> states = new TreeMap<>();

  Stimulus(Setup setup) {
    this.setup = setup;
    rig = new Rig(setup);
    board = rig.board();
    lines = (Adapters.atHost(setup.bus()) & ~Lines.SDO) | board.selectLines() | board.resetLine();
    Connector connector = board.connector();
    connector.watch(
        new Connector.Watcher() {
          @Override
          public void after(int levels, int changed) {
            // While the chip pulls SDA low, the wire does not show what the master does.
            int seen = levels | (board.pads().answering() & Lines.SDA);
            states.put(board.timeline().now(), new State(seen, connector.released() & lines));
          }
        });
  }

  /** Returns a host with the datasheet's timing. */
  Host host() {
    return new Host(rig);
  }

  /** Lets the wait after power-on pass. */
  void powerUp() {
    pass(board.limits().time(Span.POWER_ON) + Time.us(1));
  }

  void pass(long time) {
    board.timeline().pass(time);
  }

  /** Returns the model's time for this moment, in nanoseconds. */
  long modelTime() {
    return (board.timeline().now() - origin()) / Time.ns(1);
  }

  /**
   * Checks that the model reports each breach that the Java checks do, and no other; that it has
   * their words for the worst of each; and, if asked, that it shows their screen.
   */
  ModelRun agreed(Path folder, boolean show) {
    ModelRun model =
        ModelRun.of(
            setup, folder, (int) (origin() / MS), nets(), steps() + (show ? "lcd.show;" : ""));
    Rig again = new Rig(setup);
    List<String> breaches = new ArrayList<>();
    again
        .checks()
        .listen(
            (rule, severity) -> {
              if (severity == Severity.ERROR && isOfTiming(rule)) {
                long time = again.board().timeline().now() - origin();
                breaches.add(rule.id() + " at " + time / Time.ns(1));
              }
            });
    replayOn(again.board());

    List<String> missed = new ArrayList<>(breaches);
    List<ModelRun.Breach> extra = new ArrayList<>(model.breaches());
    extra.removeIf(each -> each.rule().equals("unknown-level")); // a Java host has no x or z
    extra.removeIf(each -> missed.remove(each.rule() + " at " + each.nanoseconds()));
    assertThat(extra).as("only in the model; and only in Java: %s", missed).isEmpty();
    assertThat(missed).as("only in Java").isEmpty();
    assertThat(model.lines("errors (\\d+)")).containsExactly("" + model.breaches().size());
    for (Finding finding : again.checks().findings()) {
      if (finding.severity() == Severity.ERROR && isOfTiming(finding.rule())) {
        assertThat(model.messages()).contains(finding.message());
      }
    }
    if (show) {
      Screen screen = again.scan();
      List<String> dots = new ArrayList<>(screen.dots());
      if (screen.icons().contains("#")) {
        dots.add(0, screen.icons());
      }
      assertThat(model.dots()).isEqualTo(dots);
      assertThat(model.rows())
          .isEqualTo(
              setup.panel().isGraphic()
                  ? List.of()
                  : screen.text().stream().map(String::stripTrailing).toList());
    }
    return model;
  }

  private static boolean isOfTiming(Rule rule) {
    return rule == Rule.BUS_CONTENTION
        || Arrays.stream(Span.values()).anyMatch(span -> span.rule() == rule);
  }

  private long origin() {
    return (states.firstKey() - 1) / MS * MS;
  }

  private void replayOn(Board fresh) {
    int pulledUp = fresh.profile().pulledUp(setup.bus());
    Connector connector = fresh.connector();
    states.forEach(
        (time, state) -> {
          fresh.timeline().runUntil(time);
          if ((lines & Lines.DB) != 0) {
            connector.release(Lines.DB);
          }
          connector.drive(lines, state.levels | (state.released & pulledUp));
          if ((lines & Lines.DB) != 0) {
            connector.release(state.released);
          }
        });
  }

  private String nets() {
    StringBuilder nets = new StringBuilder("wire sdo;\n");
    nets.append("reg [31:0] levels = %s, released = 0;\n".formatted(Lines.idle(setup.bus())));
    nets.append("wire [7:0] db;\n");
    String instance = new TimedModel(setup).instance();
    if (instance.contains(".e2(")) {
      String strobe = "wire e%s = (levels & %s) == %s;\n";
      return nets
          + "assign db = released[7] ? 8'bz : levels[7:0];\n"
          + "wire rs = (levels & %s) != 0, rw = (levels & %s) != 0;\n".formatted(Lines.RS, Lines.RW)
          + strobe.formatted(1, Lines.E | Lines.CSB, Lines.E)
          + strobe.formatted(2, Lines.E | Lines.CS2, Lines.E);
    }
    for (Pin pin : Lines.pinsIn(lines)) {
      String name = ModelText.identifier(pin);
      String bit = "[" + Lines.indexOf(pin) + "]";
      if ((Lines.of(pin) & Lines.DB) != 0) {
        nets.append("assign db" + bit + " = released" + bit + " ? 1'bz : levels" + bit + ";\n");
      } else if (pin == Pin.SDA) {
        nets.append("wire sda = levels" + bit + " ? 1'bz : 1'b0;\n");
      } else if (instance.contains("." + name + "(")) {
        nets.append("wire " + name + " = levels" + bit + ";\n");
      } else {
        nets.append("always @(levels) lcd." + name + " = levels" + bit + ";\n");
      }
    }
    return nets.toString();
  }

  private String steps() {
    StringBuilder steps = new StringBuilder();
    long last = origin();
    for (Map.Entry<Long, State> step : states.entrySet()) {
      State state = step.getValue();
      steps.append(
          "#%s {levels, released} = {32'd%s, 32'd%s};\n"
              .formatted(nanoseconds(step.getKey() - last), state.levels, state.released));
      last = step.getKey();
    }
    return steps.append("#1;\n").toString();
  }

  private static String nanoseconds(long picoseconds) {
    return BigDecimal.valueOf(picoseconds, 3).toPlainString();
  }
}

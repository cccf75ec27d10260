import dev.comseg.bench.Panel;
import dev.comseg.bench.PanelBench;
import dev.comseg.bench.Screen;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.nio.file.Path;

/** Lesson 8: scans two characters onto a panel, 60 times a second, on a clock of 48 kHz. */
public final class Scan {
  /** Eight rows each. The leftmost dot is bit 0, so the rows read mirrored. */
  static final long[] H = {0b10001, 0b10001, 0b10001, 0b11111, 0b10001, 0b10001, 0b10001, 0};

  static final long[] I = {0b00100, 0b00000, 0b00111, 0b00100, 0b00100, 0b00100, 0b11111, 0};

  static void describe(Scope top) {
    Scope clocked = top.on(Domain.rising(top.input("clk", 1)));
    Memory left = top.rom("left", 5, H);
    Memory right = top.rom("right", 5, I);
    Register clock = clocked.register("clock", 7);
    clock.set(clock.plus(1)); // a later set, under a when, overrides this
    Signal com = Signal.constant(0, 8);
    Signal seg = Signal.constant(0, 10);

    // Your lines go here.
    Register row = clocked.register("row", 3);
    clocked.when(
        clock.is(99),
        () -> {
          clock.set(0);
          row.set(row.plus(1));
        });
    com = Signal.constant(1, 8).shiftLeft(row);
    seg = Signal.concat(right.read(row), left.read(row));
    // They end here.

    top.output("com", com);
    top.output("seg", seg);
  }

  /** Tests the design above. */
  public static void main(String[] arguments) {
    PanelBench bench = PanelBench.of(Design.of("scan", Scan::describe), 48_000, Panel.of("2x1"));
    bench.trace(Path.of("out/scan.vcd"));
    Screen screen = bench.screen();
    bench.png(Path.of("out/scan.png")).close();

    screen.dots().forEach(System.out::println);
    System.out.printf("\"%s\" at %.1f Hz%n", screen.row(1), screen.frameRate());
    boolean passed = screen.row(1).equals("Hi") && Math.abs(screen.frameRate() - 60) < 0.1;
    System.out.println(passed ? "PASSED" : "FAILED: it should show \"Hi\" at 60 Hz");
    System.exit(passed ? 0 : 1);
  }
}

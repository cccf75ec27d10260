import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Hdl;
import dev.comseg.bench.Time;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.nio.file.Path;

/** Lesson 7: a state machine that writes "Hi" to an HD44780, on a clock of 10 MHz. */
public final class Greeter {
  static final int WAIT = 0;
  static final int SETUP = 1;
  static final int STROBE = 2;
  static final int DONE = 3;

  static final int POWER_UP_CLOCKS = 500_000;
  static final int STROBE_CLOCKS = 5;
  static final int WAIT_CLOCKS = 30_000;

  /** RS, then the byte: Function Set, Display On, Clear Display, Entry Mode Set, and the text. */
  static final long[] WORDS = {0x038, 0x00C, 0x001, 0x006, 0x100 | 'H', 0x100 | 'i'};

  static void describe(Scope top) {
    Scope clocked = top.on(Domain.rising(top.input("clk", 1)));
    Register state = clocked.register("state", 2, WAIT);
    Register timer = clocked.register("timer", 20, POWER_UP_CLOCKS);
    Register step = clocked.register("step", 3);
    Register word = clocked.register("word", 9);
    Register e = clocked.register("strobe", 1);
    Signal nextWord = top.rom("words", 9, WORDS).read(step);
    top.output("rs", word.bit(8));
    top.output("db", word.bits(7, 0));
    top.output("e", e);

    clocked
        .when(timer.is(0).not(), () -> timer.set(timer.minus(1)))
        .elseWhen(
            state.is(WAIT),
            () -> {
              word.set(nextWord);
              step.set(step.plus(1));
              state.set(SETUP);
            })
        // Your lines go here.
        .elseWhen(
            state.is(SETUP),
            () -> {
              e.set(1);
              timer.set(STROBE_CLOCKS - 1);
              state.set(STROBE);
            })
        .elseWhen(
            state.is(STROBE),
            () -> {
              e.set(0);
              timer.set(WAIT_CLOCKS - 1);
              clocked
                  .when(step.is(WORDS.length), () -> state.set(DONE))
                  .otherwise(() -> state.set(WAIT));
            })
        // They end here.
        .otherwise(() -> e.set(0));
  }

  /** Tests the design above, or the Verilog file that is named. */
  public static void main(String[] arguments) {
    Design driver =
        arguments.length == 0
            ? Design.of("greeter", Greeter::describe)
            : Hdl.read(Path.of(arguments[0]));
    Bench bench = Bench.of(Chip.HD44780).drivenBy(driver, 10_000_000);
    bench.trace(Path.of("out/greeter.vcd"));
    bench.pass(Time.ms(80));

    String row = bench.screen().row(1);
    System.out.println("row 1 shows \"" + row + "\"");
    for (Finding error : bench.errors()) {
      System.out.println(error.rule().id() + ": " + error.message());
    }
    boolean passed = row.equals("Hi") && bench.errors().isEmpty();
    bench.close();
    System.out.println(passed ? "PASSED" : "FAILED: it should show \"Hi\", with no error");
    System.exit(passed ? 0 : 1);
  }
}

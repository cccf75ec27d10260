package dev.comseg.junit;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a {@link Bench} of its own, at power-on. The test and its {@code @BeforeEach} and
 * {@code @AfterEach} methods get the same one by declaring a parameter. Of several annotations, the
 * nearest to the test counts.
 *
 * <pre>
 * &#64;Test
 * &#64;WithBench(chip = Chip.WS0010, panel = "20x4")
 * void greets(Bench bench) {
 *   bench.initialised().text("Hello");
 *   assertEquals("Hello", bench.screen().row(1));
 * }
 * </pre>
 *
 * <p>If the test fails, the screen and the findings are printed, and the waveforms are kept in
 * {@code target/comseg}, or in the folder named by the configuration parameter {@code
 * comseg.output.dir}. For any other board, declare a {@link Benches} parameter.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(BenchExtension.class)
@SuppressWarnings("exports") // only JUnit needs the extension
public @interface WithBench {
  /** The controller. */
  Chip chip() default Chip.RS0012;

  /** How it is wired to the microprocessor. */
  Bus bus() default Bus.M6800_8;

  /** The glass, in characters or in dots. */
  String panel() default "16x2";

  /** Signals to keep beyond the pins, such as {@code "*.scan.*"}. */
  String[] trace() default {};
}

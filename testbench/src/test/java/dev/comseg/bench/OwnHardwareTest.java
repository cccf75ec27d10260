package dev.comseg.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's design as the driver of a bench, and as the controller of a panel. */
class OwnHardwareTest {
  @TempDir Path folder;

  /** Every 4 clocks, reads the status with a strobe of one clock, and keeps it. */
  private static Design reader() {
    return Design.of(
        "reader",
        top -> {
          Scope clocked = top.on(Domain.rising(top.input("clk", 1)));
          Register phase = clocked.register("phase", 2);
          Register status = clocked.register("status", 8);
          Pad db = top.pad("db", 8);
          db.drive(Signal.constant(0, 8), Signal.constant(0, 8));
          phase.set(phase.plus(1));
          clocked.when(top.output("go", phase.is(2)), () -> status.set(db.level()));
          top.output("rs", Signal.LOW);
          top.output("rw", Signal.HIGH);
        });
  }

  @Test
  void aDriverSeesTheChipsAnswerOnlyOnceTheAccessTimeIsOver() {
    Bench slow = Bench.of(Chip.WS0010).initialised().text("abc");
    Bench fast = Bench.of(Chip.WS0010).initialised().text("abc");

    slow.drivenBy(reader(), 1_000_000, "E=go").pass(Time.us(20));
    fast.drivenBy(reader(), 50_000_000, "E=go").pass(Time.us(20));

    assertThat(slow.probe("reader.status").get()).isEqualTo(3);
    assertThat(slow.errors()).isEmpty();
    assertThat(fast.probe("reader.status").get()).isNotEqualTo(3);
    assertThat(fast.errors()).map(Finding::rule).contains(Rule.PULSE_WIDTH);
  }

  @Test
  void oneWaveformHoldsTheDriverAndTheChip() {
    Path vcd = folder.resolve("both.vcd");
    try (Bench bench = Bench.of(Chip.WS0010).trace(vcd, "master.address.ac")) {
      bench.drivenBy(reader(), 1_000_000, "E=go").pass(Time.us(4));
    }

    // The clock rises at 0.5 us, 1.5 us and so on.
    assertThat(vcd).content().contains("$scope module reader", " phase ", " ac ", "#1500000\n");
    assertThat(folder.resolve("both.gtkw")).content().contains("reader.phase", "board.master.com");
  }

  @Test
  void pinsThatMoveInOneInstantAreLatchedAsTheyWere() {
    Bench bench = Bench.of(Chip.WS0010).initialised();

    bench.set(Map.of(Pin.RS, true, Pin.RW, false)).setData('A').pass(Time.us(1));
    bench.set(Pin.E, true).pass(Time.us(1));
    bench.set(Map.of(Pin.RS, false, Pin.DB1, true, Pin.E, false));

    assertThat(bench.screen().row(1)).isEqualTo("A");
    assertThat(bench.errors()).map(Finding::rule).contains(Rule.DATA_HOLD);
  }

  @Test
  void aBenchWritesPicturesAndThePage() throws IOException {
    try (Bench bench = Bench.of(Chip.RS0012).initialised()) {
      bench.gif(folder.resolve("run.gif")).html(folder.resolve("run.html"));
      bench.png(folder.resolve("blank.png")).text("Pictured").png(folder.resolve("text.png"));
    }

    assertThat(folder.resolve("text.png")).isNotEmptyFile();
    assertThat(Files.mismatch(folder.resolve("text.png"), folder.resolve("blank.png")))
        .isNotNegative();
    assertThat(ImageIO.read(folder.resolve("run.gif").toFile()).getWidth()).isGreaterThan(16 * 5);
    assertThat(dataOf(folder.resolve("run.html"))).contains("Pictured");
  }

  /** A page keeps its data gzipped, in Base64. */
  private static String dataOf(Path page) throws IOException {
    String html = Files.readString(page);
    int start = html.indexOf("H4sI");
    byte[] packed = Base64.getMimeDecoder().decode(html.substring(start, html.indexOf('<', start)));
    return new String(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes(), UTF_8);
  }

  @Test
  void aPanelShowsWhatItsControllerScans() {
    Design stairs =
        Design.of(
            "stairs",
            top -> {
              Register row = top.on(Domain.rising(top.input("clk", 1))).register("row", 3);
              row.set(row.plus(1));
              top.output("com", Signal.constant(1, 8).shiftLeft(row));
              top.output("seg", row);
            });
    Path vcd = folder.resolve("panel.vcd");

    try (PanelBench bench = PanelBench.of(stairs, 1_000, Panel.of("3x8")).trace(vcd)) {
      Screen screen = bench.screen();
      assertThat(screen.dots())
          .containsExactly("...", "#..", ".#.", "##.", "..#", "#.#", ".##", "###");
      assertThat(screen.frameRate()).isEqualTo(1_000 / 8.0);
    }

    assertThat(vcd).content().contains(" row ", "$scope module panel", " row_7 ");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PanelBench.of(stairs, 1_000, Panel.of("1x1")))
        .withMessage("a 1x1 panel has 5 seg lines, but stairs.seg has 3");
  }

  @Test
  void aScanThatStandsStillIsGivenUpAfterASecond() {
    Design unfinished =
        Design.of(
            "unfinished",
            top -> {
              Register clocks = top.on(Domain.rising(top.input("clk", 1))).register("clocks", 32);
              clocks.set(clocks.plus(1));
              top.output("com", Signal.constant(0, 8));
              top.output("seg", Signal.constant(0, 5));
            });
    PanelBench bench = PanelBench.of(unfinished, 50_000, Panel.of("1x1"));

    assertThat(bench.screen().frameRate()).isZero();
    assertThat(bench.probe("clocks").value()).isEqualTo(50_000);
  }
}

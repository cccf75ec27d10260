package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CosimTest {
  private static final Path POLLING = Outside.projectRoot().resolve("examples/cosim/polling.v");

  /** On a 4-bit bus with no telling name, from a clock that is divided to a strobe every PACE. */
  private static final String NIBBLES =
      """
      module top(input osc, input go, input [31:0] text, output [13:8] gpio);
        wire [63:0] bytes = {32'h33_32_28_0C, text};
        reg [15:0] divider = 0;
        reg [5:0] phase = 0;
        always @(posedge osc) if (go) divider <= divider + 1;
        always @(posedge divider[PACE]) if (phase != 63) phase <= phase + 1;
        assign gpio = {bytes[63 - 4 * phase[5:2] -: 4], phase[1:0] == 2, phase[5]};
      endmodule
      """;

  @TempDir Path folder;

  @BeforeEach
  void needsYosys() {
    Outside.needs("yosys");
  }

  @Test
  void aDriverThatPollsTheBusyFlagShowsItsText() {
    Run run = cosim(POLLING, POLLING.resolveSibling("polling_bench.v"));

    assertThat(run.rows()).containsExactly("Hello", "world!");
    assertThat(run.status()).isEqualTo(ExitStatus.PASSED);
    assertThat(run.rules("warning")).isEmpty();
    assertThat(run.values("wiring.E")).containsExactly("lcd_e");
    assertThat(run.values("reads")).anyMatch(status -> Integer.parseInt(status) >= 0x80);
    assertThat(run.out()).contains("clock clk at 50", "reset rst_n, active low");
  }

  @Test
  void pinsAreFoundByActivityAndInputsCanBeSet() throws IOException {
    Path file = write(NIBBLES.replace("PACE", "10"));

    Run run =
        cosim(
            file,
            "--clock",
            "1MHz",
            "--for",
            "250ms",
            "--input",
            "go=1@50ms",
            "--input",
            "text=Hey");

    assertThat(run.rows()).containsExactly("Hey", "");
    assertThat(run.values("wiring.DB4")).containsExactly("gpio[10]");
    assertThat(run.rules("error")).isEmpty();
  }

  @Test
  void aRunDoesNotEndBetweenTwoNibbles() throws IOException {
    Path file = write(NIBBLES.replace("PACE", "10"));
    String map = "RS=gpio[8],E=gpio[9],DB4=gpio[10],DB5=gpio[11],DB6=gpio[12],DB7=gpio[13]";

    // A nibble takes 8.192 ms, so the tenth, the second half of "H", is latched at 128.9 ms.
    Run run =
        cosim(
            file,
            "--clock=1MHz",
            "--for=124ms",
            "--input=go=1@50ms",
            "--input=text=Hey",
            "--map",
            map);

    assertThat(run.rows()).containsExactly("H", "");
    assertThat(run.values("cause")).isEmpty();
  }

  /** DB7 stays at 0, like several other ports. The second start-up tells even less. */
  @ParameterizedTest
  @ValueSource(strings = {"38_38_38_0C_01_06", "38_38_38_0C_06_02"})
  void aDataLineThatNeverMovesStaysWithItsPort(String bytes) throws IOException {
    Path file =
        write(
            """
            module top(input clk, output ready, done, output [7:0] q, output rs, rw, en);
              wire [47:0] bytes = 48'hBYTES;
              reg [14:0] n = 0;
              always @(posedge clk) if (n < 6 << 12) n <= n + 1;
              assign {ready, done, rs, rw} = {n[14:12] == 6, 3'b0};
              assign q = bytes[47 - 8 * n[14:12] -: 8], en = n[11:10] == 2;
            endmodule
            """
                .replace("BYTES", bytes));

    Run run = cosim(file, "--clock", "1MHz");

    assertThat(run.values("wiring.DB7")).containsExactly("q[7]");
    assertThat(run.rules("error")).containsExactly("power-on-wait");
    assertThat(run.out()).contains("--start-delay");
  }

  @Test
  void aShortStrobeIsMeasuredTheSameHereAndByTheTimedModelUnderIcarus() throws IOException {
    Outside.needs("iverilog", "vvp");
    // A tenth of the clock and a short wait keep Icarus's run short.
    String driver =
        Files.readString(POLLING)
            .replace("CLOCK_MHZ = 50", "CLOCK_MHZ = 5")
            .replace("POWER_UP_MS = 50", "POWER_UP_MS = 11")
            .replace("E_HIGH_NS = 600", "E_HIGH_NS = 200");
    String bench = Files.readString(POLLING.resolveSibling("polling_bench.v"));
    Files.writeString(
        folder.resolve("bench.v"), bench.replace("#10 ", "#100 ").replace("= 200;", "= 15;"));
    Run.of("export", "verilog", "--chip", "hd44780", "--model", "-o", folder.resolve("model"));

    Run ours = cosim(write(driver), "--clock", "5MHz");
    Outside.run(folder, "iverilog", "bench.v", "driver.v", "model/hd44780_model.v").succeeded();
    String theirs = Outside.run(folder, "vvp", "-n", "a.out").succeeded();

    assertThat(ours.rows()).containsExactly("Hello", "world!");
    assertThat(ours.values("findings.message"))
        .contains("E was high for 200 ns; PWEH needs 230 ns");
    assertThat(theirs)
        .contains(
            "\"Hello\"", "\"world!\"", "pulse-width", "E was high for 200 ns; PWEH needs 230 ns");
  }

  /** Bit-bangs a PCF8574 through an open-drain SDA, and stops at a missing acknowledge. */
  @Test
  void anI2cDriverHearsItsAcknowledges() throws IOException {
    Path file =
        write(
            """
            module top(input clk, output reg scl = 1, inout sda);
              wire [47:0] bytes = {40'h33_32_28_0C_80, "I"};
              reg [5:0] frame = 0;
              reg [3:0] slot = 15;
              reg [1:0] phase = 0;
              reg low = 0;
              wire [5:0] n = frame - 1;
              wire [3:0] nibble = bytes[47 - 4 * (n / 3) -: 4];
              wire [7:0] word = frame == 0 ? 8'h4E : {nibble, 1'b1, n % 3 == 1, 1'b0, n >= 30};
              assign sda = low ? 1'b0 : 1'bz;
              always @(posedge clk) if (frame < 37) begin
                phase <= phase + 1;
                case (phase)
                  0: low <= slot < 8 && !word[7 - slot];
                  1: scl <= 1;
                  2: if (slot == 15) low <= 1; else if (slot == 8 && sda) frame <= 63;
                  3: begin scl <= 0; slot <= slot == 8 ? 0 : slot + 1; frame <= frame + (slot == 8); end
                endcase
              end
            endmodule
            """);

    Run heard = cosim(file, "--clock", "20kHz", "--start-delay", "50ms");
    Run unheard =
        cosim(
            file,
            "--clock",
            "20kHz",
            "--start-delay",
            "50ms",
            "--bus",
            "pcf8574",
            "--i2c-address",
            "0x3F");

    assertThat(heard.rows()).containsExactly("I", "");
    assertThat(heard.rules("error")).isEmpty();
    assertThat(unheard.rules("error")).contains("no-acknowledge");
  }

  @Test
  void aHastyDriverIsShownWhatItMeant() throws IOException {
    Path file = write(NIBBLES.replace("PACE", "1"));

    Run run =
        cosim(
            file,
            "--clock",
            "2MHz",
            "--start-delay",
            "50ms",
            "--for",
            "1ms",
            "--patient",
            "--input",
            "go=1",
            "--input",
            "text=Fast");

    assertThat(run.rows()).containsExactly("Fast", "");
    assertThat(run.rules("error")).contains("write-while-busy");
  }

  @Test
  void aDriverThatNeverStartsIsToldOfItsInputs() throws IOException {
    Path file =
        write(
            NIBBLES
                .replace("PACE", "1")
                .replace("if (go)", "if (go | goo)")
                .replace("wire [63", "wire goo; wire [63"));

    Run run =
        cosim(
            file,
            "--map",
            "RS=gpio[8],E=gpio[9],DB4=gpio[10],DB5=gpio[11],DB6=gpio[12],DB7=gpio[13]");

    assertThat(run.rules("warning")).containsExactly("no-transfers");
    assertThat(run.values("findings.cure").get(0)).contains("(go, text)", "--input");
    assertThat(run.values("findings.consequence").get(0)).contains("Nothing in it assigns goo.");
    assertThat(cosim(file, "--input", "go=2").refusal()).contains("does not fit the 1 bit");
  }

  @Test
  void waveformsHoldBothSidesAndDropABusyCounterUnlessItIsNamed() throws IOException {
    Path vcd = folder.resolve("both.vcd");

    cosim(POLLING, "--vcd", vcd, "--trace", "*.address.ac", "--for", "51ms");
    assertThat(vcd).content().contains(" state ", " timer ", " ac ").hasSizeLessThan(4_000_000);
    assertThat(folder.resolve("both.gtkw")).content().contains("polling.state");
    assertThat(Run.of("replay", vcd, "--json").values("wiring.DB7")).containsExactly("db[7]");

    // 3 ms hold 300,000 edges of the clock.
    cosim(
        POLLING,
        "--vcd",
        vcd,
        "--trace",
        "polling.clk",
        "--from",
        "1ms",
        "--to",
        "4ms",
        "--for",
        "5ms");
    assertThat(Files.readAllLines(vcd).stream().filter(line -> line.matches("#\\d*0000")).count())
        .isBetween(300_001L, 300_100L);
  }

  private Path write(String verilog) throws IOException {
    return Files.writeString(folder.resolve("driver.v"), verilog);
  }

  private static Run cosim(Path file, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("cosim", file, "--chip", "hd44780", "--json"));
    arguments.addAll(List.of(options));
    return Run.of(arguments.toArray());
  }
}

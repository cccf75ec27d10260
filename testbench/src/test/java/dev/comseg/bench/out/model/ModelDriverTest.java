package dev.comseg.bench.out.model;

import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.Chip.RS0012;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import dev.comseg.testing.Outside;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example that polls the busy flag, which has no timescale, in a user's own testbench. */
class ModelDriverTest {
  /** At 5 MHz and with E high for 200 ns, which is one clock. */
  private static final String BENCH =
      """
      `timescale %s
      module my_testbench;
        localparam real NS = %s;
        reg clk = 0, rst_n = 0;
        wire rs, rw, e;
        wire [7:0] db;
        polling #(.CLOCK_MHZ(5), .E_HIGH_NS(200), .POWER_UP_MS(0)) driver (clk, rst_n, rs, rw, e, db);
        hd44780_model #(.POWERED_MS(10)) lcd (rs, rw, e, db);
        initial repeat (%s) #(100 * NS) clk = !clk;
        initial begin
          #(200 * NS) rst_n = 1;
          wait (driver.timer == 0 && driver.state == 4 || lcd.errors == %s);
          if (lcd.errors > 2) lcd.show;
          $finish;
        end
      `ifdef VERILATOR
        i2c_master other ();
      `endif
      endmodule
      """;

  /** SDA rises after the acknowledge by the chip's doing alone, which must not go unseen. */
  private static final String I2C_MASTER =
      """
      `timescale 1ns / 1ps
      module i2c_master;
        /* verilator no_inline_module */
        reg scl = 1, level = 1;
        reg [17:0] bits = {8'h78, 1'b1, 8'h80, 1'b1}, seen;
        wire sda = level ? 1'bz : 1'b0;
        rs0012_model lcd (scl, sda);
        initial begin
          #5000 level = 0;
          repeat (18) begin
            #5000 {scl, level, bits} = {1'b0, bits, 1'b0};
            #5000 {scl, seen} = {1'b1, seen[16:0], sda};
          end
          $display("sda %b", seen);
        end
      endmodule
      """;

  private static final String SHORT_READ = "E was high for 200 ns in a read; PWEH needs 230 ns";

  @TempDir Path folder;

  @BeforeEach
  void gatherTheFiles() throws IOException {
    ModelRun.export(Setup.of(HD44780).withPanel("8x2"), folder);
    String driver = Files.readString(Outside.projectRoot().resolve("examples/cosim/polling.v"));
    ModelRun.write(folder.resolve("driver.v"), "/* verilator lint_off WIDTH */\n" + driver);
  }

  @Test
  void bothSimulatorsShowItsTextAndReportTheSameBreaches() {
    writeBench("1us / 1ns", "0.001", 30_000, -1);

    ModelRun icarus = ModelRun.icarus(folder, "driver.v", "model.v", "my_testbench.v");
    Setup second = Setup.of(RS0012).withBus(Bus.I2C).withPanel("8x1").withFosc(100_000);
    ModelRun.write(folder.resolve("second.v"), new TimedModel(second).text() + I2C_MASTER);
    ModelRun verilator = new ModelRun(VerilogTools.verilator(folder).succeeded());

    assertThat(icarus.rows()).containsExactly("Hello", "world!");
    assertThat(icarus.breaches()).extracting(ModelRun.Breach::rule).containsOnly("pulse-width");
    assertThat(icarus.output()).doesNotContain("switched off");
    assertThat(verilator.rows()).isEqualTo(icarus.rows());
    assertThat(verilator.breaches()).isEqualTo(icarus.breaches());
    assertThat(verilator.lines("sda (.*)")).containsExactly("01111000" + "0" + "10000000" + "0");
  }

  @ParameterizedTest
  @CsvSource({
    "1ns / 1ns,  1,     my_testbench.v model.v driver.v",
    "10ns / 1ns, 0.1,   model.v my_testbench.v driver.v",
    "1ps / 1fs,  1000,  my_testbench.v driver.v model.v",
    "1s / 10ns,  1.0e-9, driver.v my_testbench.v model.v"
  })
  void anyTimescaleAndOrderGiveTheSameMeasurement(String timescale, String ns, String files) {
    writeBench(timescale, ns, 100, 1);

    assertThat(ModelRun.icarus(folder, files.split(" ")).breaches())
        .containsExactly(new ModelRun.Breach("pulse-width", 700, SHORT_READ));
  }

  @Test
  void onlyTheTopModuleHasANameThatAUserMightChoose() throws IOException {
    List<String> modules =
        Pattern.compile("(?m)^module (\\w+)")
            .matcher(Files.readString(folder.resolve("model.v")))
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(modules.get(0)).isEqualTo("hd44780_model");
    assertThat(modules.subList(1, modules.size()))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("comseg_hd44780_model"));
  }

  private void writeBench(String timescale, String nanosecond, int edges, int mostErrors) {
    ModelRun.write(
        folder.resolve("my_testbench.v"),
        BENCH.formatted(timescale, nanosecond, edges, mostErrors));
  }
}

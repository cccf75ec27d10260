package dev.comseg.bench.drive.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.drive.yosys.HdlFiles;
import dev.comseg.netlist.Internals;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rst       | posedge c or posedge rst     | rst       | [rst, active high]",
        "reset     | posedge c or negedge reset   | !reset    | [reset, active low]",
        "rst_n     | posedge c                    | rst_n     | [rst_n, active high]",
        "nReset    | posedge c                    | 0         | [nReset, active low]",
        "[3:0] KEY | posedge c or negedge KEY[2]  | !KEY[2]   | [KEY[2], active low]",
        "button    | posedge c                    | !late     | [button, active low]",
        "first     | posedge c                    | n == 9    | []"
      })
  void theLogicSaysWhichInputResets(String input, String edges, String condition, String found)
      throws IOException {
    Outside.needs("yosys");
    String name = input.substring(input.indexOf(' ') + 1);
    String verilog =
        """
        module m(input clock_27, c, input %s, output reg [3:0] n, k, j);
          reg late; always @(posedge c) late <= %s;
          always @(%s) if (%s) begin n <= 0; k <= 3; j <= 0; end
            else begin n <= n + 1; k <= k + n; j <= j + k + late; end
        endmodule
        """
            .formatted(input, name, edges, condition);
    Path file = Files.writeString(folder.resolve("m.v"), verilog);

    Controls controls =
        Controls.of(
            Internals.netlistOf(HdlFiles.read(List.of(file), null)), new DriverSettings(1_000_000));

    assertThat(controls.clock().name()).isEqualTo("c");
    assertThat(controls.resets()).hasToString(found);
  }
}

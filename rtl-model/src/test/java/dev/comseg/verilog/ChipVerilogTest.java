package dev.comseg.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Verilog;
import dev.comseg.testing.Outside;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The chips are hardware that outside tools accept. */
class ChipVerilogTest {
  /**
   * Every page of the character ROM but one. They add no logic, and cost Yosys most of its time.
   */
  private static final String OTHER_GLYPHS =
      "(?s)  initial begin : glyphs_from_(?!0400).*?\n  end\n";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void verilatorHasNoWarning(ChipDesign chip) throws IOException {
    Verilog.write(chip.design(CharacterRom.builtIn()), folder);

    assertThat(VerilogTools.lint(folder, chip.id()).succeeded())
        .doesNotContainPattern(VerilogTools.LINT_MESSAGE);
  }

  @ParameterizedTest
  @EnumSource
  void yosysFindsNoLatchLoopOrDoubleDriver(ChipDesign chip) throws IOException {
    for (Map.Entry<String, String> file : filesOf(chip).entrySet()) {
      Files.writeString(
          folder.resolve(file.getKey()), file.getValue().replaceAll(OTHER_GLYPHS, ""));
    }

    assertThat(VerilogTools.synthesise(folder, chip.id()).succeeded()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reg q; always @* if (a) q = b; assign y = q; | dlatch",
        "wire w = a ^ y; assign y = w & b;            | loop",
        "assign y = a ^ b; assign y = a & b;          | drivers"
      })
  void yosysWouldFindThem(String body, String complaint) throws IOException {
    Files.writeString(
        folder.resolve("bad.v"), "module bad(input a, b, output y); " + body + " endmodule");

    Outside.Result result = VerilogTools.synthesise(folder, "bad");

    assertThat(result.status()).isNotZero();
    assertThat(result.output()).contains(complaint);
  }

  @ParameterizedTest
  @EnumSource
  void linesFitAHundredColumns(ChipDesign chip) {
    assertThat(filesOf(chip).values().stream().flatMap(String::lines))
        .allMatch(line -> line.length() <= 100);
  }

  private static Map<String, String> filesOf(ChipDesign chip) {
    return Verilog.files(chip.design(CharacterRom.builtIn()));
  }
}

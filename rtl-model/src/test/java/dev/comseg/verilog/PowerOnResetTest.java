package dev.comseg.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The power-on reset cell alone gives the registers their first values. */
class PowerOnResetTest {
  @TempDir Path folder;

  private static Netlist netlist(ChipDesign chip) {
    return Internals.netlistOf(chip.design(CharacterRom.builtIn()));
  }

  @ParameterizedTest
  @EnumSource
  void noRegisterOutsideTheCellHasAnInitialValueAndNoWarningAboutOneIsWaived(ChipDesign chip) {
    Netlist netlist = netlist(chip);
    for (VerilogDesign design :
        List.of(new VerilogDesign(netlist), VerilogDesign.ofGates(netlist))) {
      Map<String, String> files = new HashMap<>(design.files());

      assertThat(files.remove(chip.id() + "_power_on_reset.v")).isNotNull();
      assertThat(files.values().stream().flatMap(String::lines))
          .noneMatch(line -> line.matches(" *((output )?reg|initial) .*=.*"))
          .filteredOn(line -> line.contains("lint_off"))
          .allMatch(line -> line.endsWith("SYNCASYNCNET"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void fromUnknownRegistersAndFromRandomOnesTheChipReachesTheSameState(ChipDesign chip)
      throws IOException {
    write(netlist(chip), text -> text);

    assertThat(VerilogTools.icarus(folder).succeeded()).isEqualTo("done\n");
  }

  @Test
  void withoutThePulseItDoesNot() throws IOException {
    write(netlist(ChipDesign.RW1060), text -> text.replace("#0 por = 1'b1", "#0 por = 1'b0"));

    assertThat(VerilogTools.icarus(folder).succeeded())
        .contains("unknown.latch is wrong", "scrambled.latch is wrong");
  }

  /** Writes a testbench with two chips, of which the second wakes up with random registers. */
  private void write(Netlist netlist, UnaryOperator<String> alteration) throws IOException {
    VerilogDesign design = new VerilogDesign(netlist);
    for (Map.Entry<String, String> file : design.files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), alteration.apply(file.getValue()));
    }
    Random random = new Random(1);
    // Every reset pin is at rest, so only the cell can act.
    String inputs =
        design.ports().stream()
            .filter(net -> net.port() == Net.Port.IN)
            .map(net -> ".%s({%d{1'b1}})".formatted(design.portName(net), net.width()))
            .collect(Collectors.joining(", "));
    StringBuilder scramble = new StringBuilder();
    StringBuilder check = new StringBuilder();
    for (Net net : netlist.nets()) {
      if (net.kind() == Net.Kind.REGISTER) {
        String path =
            net.scope().substring(netlist.name().length()) + "." + Identifiers.legal(net.name());
        String any = Numbers.hex(new BigInteger(net.width(), random), net.width());
        scramble.append("scrambled%s = %s;\n".formatted(path, any));
        for (String chip : List.of("unknown", "scrambled")) {
          check.append(
              "if (%s !== %s) $display(\"%1$s is wrong\");\n"
                  .formatted(chip + path, Numbers.hex(net.initial(), net.width())));
        }
      }
    }
    Files.writeString(
        folder.resolve("reset_testbench.v"),
        """
        module reset_testbench;
          %s unknown (%s), scrambled (%2$s);
          initial begin %s #1; %s $display("done"); end
        endmodule
        """
            .formatted(design.coreModule(), inputs, scramble, check));
  }
}

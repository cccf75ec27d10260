package dev.comseg.bench.drive.yosys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.sim.Engine;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** VHDL means what its standard says, including where GHDL's Verilog of it does not. */
class VhdlTest {
  private static final String LIBRARIES =
      "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n";

  @TempDir Path folder;

  @Test
  void signedArithmetic() throws IOException {
    Simulation unit =
        simulate(
            """
            entity sums is port (a, b: in signed(7 downto 0);
              quotient, remainder, modulus, size, least, halved: out signed(7 downto 0)); end;
            architecture rtl of sums is begin
              quotient <= a / b; remainder <= a rem b; modulus <= a mod b;
              size <= abs a; least <= minimum(a, b); halved <= shift_right(a, 1);
            end;
            """);

    for (int a : new int[] {-100, -7, -6, 0, 7, 100}) {
      for (int b : new int[] {-3, 3, 50}) {
        unit.probe("a").set(a & 0xFF);
        unit.probe("b").set(b & 0xFF);
        assertThat(List.of("quotient", "remainder", "modulus", "size", "least", "halved"))
            .map(name -> (int) (byte) unit.probe(name).get())
            .containsExactly(
                a / b, a % b, Math.floorMod(a, b), Math.abs(a), Math.min(a, b), a >> 1);
      }
    }
  }

  @Test
  void othersWideConstantsAndVerilogsReservedWords() throws IOException {
    Simulation unit =
        simulate(
            """
            entity table is port (input: in std_logic_vector(1 downto 0);
              output: out std_logic_vector(39 downto 0); reg: out std_logic); end;
            architecture rtl of table is
              signal wire: std_logic_vector(39 downto 0); signal event: std_logic := '1';
            begin -- größer
              with input select wire <= x"1234567890" when "00", x"0000000001" when "01",
                x"FF00000002" when others;
              with input select reg <= '0' when "00", '0' when "01", event when others;
              output <= wire; event <= input(0);
            end;
            """);

    assertThat(unit.probe("output").get()).isEqualTo(0x12_3456_7890L);
    unit.probe("input").set(3);
    assertThat(unit.probe("output").get()).isEqualTo(0xFF_0000_0002L);
    assertThat(unit.probe("reg").get()).isEqualTo(1);
  }

  @Test
  void initialValuesAndATwoWayPortOfAComponent() throws IOException {
    Simulation unit =
        simulate(
            """
            entity pad is port (clk: in std_logic; io: inout std_logic; seen: out std_logic); end;
            architecture rtl of pad is signal default: std_logic := '1'; begin
              io <= '0' when default = '1' else 'Z'; seen <= io;
              process (clk) begin if rising_edge(clk) then default <= '0'; end if; end process;
            end;
            """
                + LIBRARIES
                + """
                entity outer is port (clk: in std_logic; sda: inout std_logic; q: out std_logic); end;
                architecture rtl of outer is
                  component pad port (clk: in std_logic; -- end of the inputs
                    io: inout std_logic; seen: out std_logic); end component;
                begin inner: pad port map (clk, sda, q); end;
                """);

    unit.probe("sda_in").set(1);
    assertThat(List.of(unit.probe("sda_oe").get(), unit.probe("q").get())).containsExactly(1L, 0L);
    unit.probe("clk").set(1);
    assertThat(List.of(unit.probe("sda_oe").get(), unit.probe("q").get())).containsExactly(0L, 1L);
  }

  @Test
  void errorsNameTheVhdlsLine() {
    String entity = "entity e is port (a, b: in std_logic; y: out std_logic); end;\n";

    assertThatThrownBy(() -> simulate(entity + "architecture rtl of e is begin\ny <= a and;\nend;"))
        .hasMessageContaining("my unit.vhd:4: ");
    assertThatThrownBy(
            () -> simulate(entity + "architecture rtl of e is begin\ny <= a when b = '1';\nend;"))
        .hasMessageContaining("my unit.vhd:")
        .hasMessageContaining("latch");
  }

  private Simulation simulate(String vhdl) throws IOException {
    Outside.needs("ghdl", "yosys");
    Path file = Files.writeString(folder.resolve("my unit.vhd"), LIBRARIES + vhdl);
    return Simulation.of(HdlFiles.read(List.of(file), null), Engine.INTERPRETED);
  }
}

package dev.comseg.bench.drive.yosys;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.sim.Engine;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.Outside;
import dev.comseg.waves.io.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HdlFilesTest {
  private static final String HEADER = "module m(input clk, a, b, output reg q, output y);\n";

  @TempDir Path folder;

  @BeforeEach
  void needsYosys() {
    Outside.needs("yosys");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "assign y = a &;                          | m.v:2: syntax error",
        "always @* if (a) q = b;                  | m.v:2: q is a latch",
        "wire w = !(y & a); assign y = w ^ b;     | m.v:2: a combinational loop runs through",
        "pll p(.in(clk), .out(y));                | m.v:2: there is no source for the module \"pll\"",
        "always @(posedge a) q <= 1; always @(posedge b) q <= 0; | m.v:2: q has two drivers",
        "reg r [0:999999]; assign y = r[{20{a}}]; always @(posedge clk) r[b] <= a; | 262,144 words"
      })
  void aFaultIsNamedWithItsLine(String body, String message) throws IOException {
    Path file = write("m.v", HEADER + body + "\nendmodule");

    assertThatThrownBy(() -> simulate(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void namesStayTextAndFilesMayBeSavedByAnyEditor() throws IOException {
    write("rom [1].hex", "\uFEFF12\r\n34\r\n");
    Files.writeString(folder.resolve("word.vh"), "`define WORD 1\r", UTF_16);
    Path file =
        write(
            "-p \"a; b\" $(c) *.v",
            "\uFEFF`include \"word.vh\"\r\nmodule m(output [7:0] y); reg [7:0] rom [0:1];\r\n"
                + "initial $readmemh(\"rom [1].hex\", rom); assign y = rom[`WORD]; endmodule");

    assertThat(simulate(file).probe("y").get()).isEqualTo(0x34);
    assertThatThrownBy(() -> HdlFiles.read(List.of(file), "m; stat"))
        .hasMessageEndingWith("there is no module \"m; stat\"; use one of m");
  }

  @Test
  void aRegisterWithNoInitialValueStartsAtZeroAsOnAnFpga() throws IOException {
    Simulation m = simulate(write("m.v", HEADER + "always @(posedge clk) q <= 1; endmodule"));

    assertThat(m.probe("q").get()).isZero();
    m.probe("clk").set(1);
    assertThat(m.probe("q").get()).isOne();
  }

  @Test
  void aRegisteredBusThatFloatsStaysAfloatAndReadsThePin() throws IOException {
    Simulation m =
        simulate(
            write(
                "m.v",
                """
                module m(input clk, let_go, inout [7:0] db, output reg [7:0] seen);
                  reg [7:0] bus = 8'h38;
                  assign db = bus;
                  always @(posedge clk) if (let_go) bus <= 8'hzz; else seen <= db;
                endmodule
                """));
    m.probe("db_in").set(0x80);
    assertThat(m.probe("db_oe").get()).isEqualTo(0xFF);

    for (int letGo : new int[] {1, 0, 0}) {
      m.probe("let_go").set(letGo);
      m.probe("clk").set(1);
      m.probe("clk").set(0);
    }

    assertThat(m.probe("db_oe").get()).isZero();
    assertThat(m.probe("seen").get()).isEqualTo(0x80);
  }

  @Test
  void jsonMayKeepItsHierarchy() throws IOException {
    write(
        "m.v",
        HEADER
            + "wire one, same; inner i(a, one, same); assign y = one & !same; endmodule\n"
            + "module inner(input a, output one, same); assign one = 1, same = a; endmodule");
    Outside.run(folder, "yosys", "-q", "-p", "read_verilog m.v; proc; write_json m.json")
        .succeeded();

    Simulation m = simulate(folder.resolve("m.json"));

    assertThat(m.probe("y").get()).isOne();
    m.probe("a").set(1);
    assertThat(List.of(m.probe("y").get(), m.probe("i.same").get())).containsExactly(0L, 1L);
  }

  @Test
  void jsonThatIsNoNetlistOfOursIsRefused() throws IOException {
    String cell =
        """
        {"modules": {"m": {"ports": {"y": {"direction": "output", "bits": [2]}},
          "cells": {"c": {"type": "$fsm", "attributes": {"src": "m.v:7.1-9.4"}}}}}}
        """;
    Path unknown = write("unknown.json", cell);
    Path cutOff = write("cut.json", cell.substring(0, 100));

    assertThatThrownBy(() -> simulate(unknown))
        .hasMessageContaining("m.v:7: comseg does not know Yosys's $fsm");
    assertThatThrownBy(() -> simulate(cutOff))
        .hasMessageContaining("cut.json:2: the JSON is damaged");
  }

  @Test
  void logicRunsUpToTheLimitOfDepth() throws IOException {
    String chain =
        "module m(input clk, input [15:0] a, output reg [15:0] y, n); integer i; always @* begin n = y;"
            + " for (i = 0; i < %d; i = i + 1) n = n + a; end always @(posedge clk) y <= n; endmodule";
    Path tooDeep = write("deep.v", chain.formatted(Limits.DEPTH));
    Simulation m = simulate(write("m.v", chain.formatted(Limits.DEPTH - 1)));

    m.probe("a").set(2);
    m.probe("clk").set(1);

    assertThat(m.probe("y").get()).isEqualTo(2 * (Limits.DEPTH - 1));
    assertThatThrownBy(() -> simulate(tooDeep)).hasMessageContaining("1,000 operations deep");
  }

  @Test
  void theArmsOfACaseDoNotCountAsOneWideSignal() throws IOException {
    StringBuilder arms = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      arms.append("%d: y = a + %1$d;".formatted(i));
    }
    String module =
        "module m(input [5:0] a, output reg [511:0] y); always @* case (a) %s default: y = 0; endcase endmodule";
    Simulation m = simulate(write("m.v", module.formatted(arms)));

    m.probe("a").set(39);

    assertThat(m.probe("y").get()).isEqualTo(78);
  }

  /** No operator of Verilog makes these; technology mapping does. */
  @Test
  void mappedCellsComputeWhatYosyssManualSays() throws IOException {
    write(
        "m.v",
        """
        module m(input a, b, s, output [6:0] y);
          \\$_NAND_ g0(.A(a), .B(b), .Y(y[0]));
          \\$_NOR_ g1(.A(a), .B(b), .Y(y[1]));
          \\$_ANDNOT_ g2(.A(a), .B(b), .Y(y[2]));
          \\$_ORNOT_ g3(.A(a), .B(b), .Y(y[3]));
          \\$_NMUX_ g4(.A(a), .B(b), .S(s), .Y(y[4]));
          \\$lut #(.WIDTH(3), .LUT(8'hB4)) g5(.A({s, b, a}), .Y(y[5]));
          \\$bmux #(.WIDTH(1), .S_WIDTH(3)) g6(.A(8'h2E), .S({s, b, a}), .Y(y[6]));
        endmodule
        """);
    Outside.run(folder, "yosys", "-q", "-p", "read_verilog -icells m.v; write_json m.json")
        .succeeded();
    Simulation m = simulate(folder.resolve("m.json"));

    for (int row = 0; row < 8; row++) {
      int a = row & 1;
      int b = row >> 1 & 1;
      int s = row >> 2;
      m.probe("a").set(a);
      m.probe("b").set(b);
      m.probe("s").set(s);
      int[] bits = {
        ~(a & b), ~(a | b), a & ~b, a | ~b, ~(s == 1 ? b : a), 0xB4 >> row, 0x2E >> row
      };
      for (int i = 0; i < bits.length; i++) {
        assertThat(m.probe("y").get() >> i & 1).as("g%d in row %d", i, row).isEqualTo(bits[i] & 1);
      }
    }
  }

  @Test
  void aToolThatNeverEndsIsStopped() throws IOException {
    Path file =
        write("m.v", HEADER + "integer i; initial for (i = 0; i >= 0; i = i) q = 0; endmodule");

    assertThatThrownBy(() -> HdlFiles.read(List.of(file), null, Duration.ZERO))
        .hasMessageContaining("yosys did not finish within the limit");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Simulation simulate(Path file) {
    return Simulation.of(HdlFiles.read(List.of(file), null), Engine.COMPILED);
  }
}

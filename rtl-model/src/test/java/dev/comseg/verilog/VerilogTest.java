package dev.comseg.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Verilog;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerilogTest {
  @Test
  void aBlockIsAModuleWithItsNamesAndBranches() {
    Design design =
        Design.of(
            "lamp",
            top -> {
              Domain domain = Domain.rising(top.input("clk", 1)).resetBy(top.input("reset", 1));
              Signal code = top.input("code", 8);
              Scope timer = top.child("timer").on(domain);
              Register left = timer.register("left", 4, 9);
              Signal running = timer.wire("running", left.is(0).not());
              timer
                  .when(code.bit(5).and(running.not()), () -> left.set(code.bits(4, 1)))
                  .elseWhen(running, () -> left.set(left.minus(1)));
              top.output("lit", running);
            });

    Map<String, String> files = Verilog.files(design);

    assertThat(files.keySet()).startsWith("lamp.v", "lamp_core.v", "lamp_timer.v");
    assertThat(files.get("lamp_core.v"))
        .contains("assign lit = timer_running;", "wire unused = &{code[7:6], code[0]};");
    assertThat(files.get("lamp_timer.v"))
        .contains(
            """
            module lamp_timer (
              input  wire clk,
              input  wire reset,
              input  wire [5:1] code,
              output wire running
            );

              reg  [3:0] left;

              assign running = left != 4'd0;

              always @(posedge clk or posedge reset) begin
                if (reset) left <= 4'd9;
                else if (code[5] && !running) left <= code[4:1];
                else if (running) left <= left - 4'd1;
              end

            endmodule
            """);
  }

  @Test
  void parenthesesStandOnlyWhereAReaderNeedsThem() {
    Design design =
        Design.of(
            "sums",
            top -> {
              Signal a = top.input("a", 4);
              Signal b = top.input("b", 4);
              top.output("chain", a.plus(b).minus(a.times(b)));
              top.output("nested", a.minus(b.minus(1)));
              top.output("mixed", a.and(b).or(a.not()));
              top.output("test", a.plus(1).atLeast(b).and(a.bit(0).and(b.bit(3))));
              top.output("carry", a.widen(5).plus(b.widen(5)).bit(4));
            });

    assertThat(Verilog.files(design).get("sums_core.v"))
        .contains(
            "assign chain = a + b - a * b;",
            "assign nested = a - (b - 4'd1);",
            "assign mixed = (a & b) | ~a;",
            "assign test = a + 4'd1 >= b && a[0] && b[3];",
            "wire [4:0] carry_sum = {1'b0, a} + {1'b0, b};",
            "assign carry = carry_sum[4];");
  }

  @Test
  void aPadDrivesOnlyItsEnabledBitsAndHearsTheRest(@TempDir Path folder) throws IOException {
    Design design =
        Design.of(
            "port",
            top -> {
              Pad pad = top.pad("db", 4);
              pad.drive(Signal.constant(0b1010, 4), top.input("drive", 4));
              top.output("heard", pad.level());
            });
    Verilog.write(design, folder);
    Files.writeString(
        folder.resolve("port_testbench.v"),
        """
        module port_testbench;
          wire [3:0] db = 4'bzzz1;
          wire [3:0] heard;
          port chip (.drive(4'b1100), .heard(heard), .db(db));
          initial #1 $display("%b %b", db, heard);
        endmodule
        """);

    assertThat(VerilogTools.icarus(folder).succeeded()).isEqualTo("10z1 10z1\n");
  }
}

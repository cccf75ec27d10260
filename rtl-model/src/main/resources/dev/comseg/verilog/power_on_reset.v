// The power-on reset cell. Its pulse resets every register, so none needs an initial value. This
// is the one module that depends on the technology:
//
//   On an ASIC it is analog. Leave this file out, and use the library's cell under this name.
//   On an FPGA, configuration gives two flip-flops a known value, and they hold the pulse for the
//   first two rising edges of the clock.
//   In a simulator the pulse comes at time 0 and takes no time.
module ${module} (
  input  wire clk,
  output reg  por
);
`ifdef SYNTHESIS
  reg [1:0] awake = 2'b00;
  always @(posedge clk) awake <= {awake[0], 1'b1};
  always @* por = !awake[1];
`elsif VERILATOR
  // There may be no delays here, so each step of the pulse makes the next. A reset acts on its
  // level, but is simulated by its edge, and one that starts high may have none. So halfway
  // through, every reset dips.
  reg [2:0] step;
  reg turn;
  initial step = 3'd0;
  always @(turn) if (step != 3'd7) {step, turn} <= {step + 3'd1, !turn};
  wire dip = step == 3'd3;
  always @* por = step != 3'd7 && !dip;
  wire unused = clk;
`else
  initial begin
    #0 por = 1'b1;  // once every always block is waiting
    por <= 1'b0;  // together with the registers' new values
  end
`endif
endmodule

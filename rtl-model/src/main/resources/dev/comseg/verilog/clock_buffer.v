// Every clock passes through one of these. In hardware it is a wire. In a simulator it hides
// what a zero-delay model would otherwise make up: an edge at time 0, when the clock first takes
// its level; glitches in the logic that makes the clock; and races between the clock and data.
module ${module} (
  input  wire in,
  output reg  out
);

`ifdef SYNTHESIS
  always @* out = in;
`elsif VERILATOR
  // Logic always settles before an edge acts here, and the power-on reset covers time 0.
  always @* out = in;
`else
  reg level;
  always begin
    #0;  // the logic settles
    #0;  // the reset buffers follow it
    if (in !== level && $realtime > 0) out = in;
    level = in;
    @(in);
  end
`endif

endmodule

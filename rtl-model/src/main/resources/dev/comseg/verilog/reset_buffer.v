// Every asynchronous reset passes through one of these, which joins it to the power-on reset. In
// an event-driven simulator it also hides the glitches of no duration that logic may make.
module ${module} (
  input  wire in,
  input  wire por,
  output reg  out
);
`ifdef SYNTHESIS
  always @* out = in || por;
`elsif VERILATOR
  always @* out = (in || por) && !${cell}.dip;
`else
  always begin
    #0;  // the logic settles
    out = in || por;
    @(in or por);
  end
`endif
endmodule

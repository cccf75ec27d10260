// Every asynchronous reset passes through one of these. In hardware it is a wire. In an
// event-driven simulator it hides the glitches of no duration that the logic before it may make.
module ${module} (
  input  wire in,
  output reg  out
);

`ifdef SYNTHESIS
  always @* out = in;
`elsif VERILATOR
  always @* out = in;
`else
  always begin
    #0;  // the logic settles
    out = in;
    @(in);
  end
`endif

endmodule

// A D flip-flop, which holds INITIAL for as long as its reset is 1.
module ${module} #(parameter INITIAL = 1'b0) (
  input  wire clk,
  input  wire reset,
  input  wire d,
  output reg  q
);

  always @(${edge} clk or posedge reset)
    if (reset) q <= INITIAL;
    else q <= d;

endmodule

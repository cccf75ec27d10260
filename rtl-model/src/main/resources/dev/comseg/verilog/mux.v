// The one gate for which Verilog has no primitive. As with those, the output comes first.
module ${module} (
  output wire y,
  input  wire select,
  input  wire if_high,
  input  wire if_low
);

  assign y = select ? if_high : if_low;

endmodule

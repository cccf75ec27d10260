// Runs polling.v in your own simulator, against the timed model of an HD44780.
//
//   comseg export verilog --chip hd44780 --model -o model
//   iverilog -o bench examples/cosim/polling_bench.v examples/cosim/polling.v model/*.v && vvp bench
`timescale 1ns / 1ps
module polling_bench;
  parameter RUN_MS = 200;

  reg clk = 0;
  reg rst_n = 0;
  wire rs, rw, e;
  wire [7:0] db;

  polling driver (.clk(clk), .rst_n(rst_n), .lcd_rs(rs), .lcd_rw(rw), .lcd_e(e), .lcd_db(db));
  hd44780_model display (.rs(rs), .rw(rw), .e(e), .db(db));

  always #10 clk = !clk;

  initial begin
    #320 rst_n = 1;
    repeat (RUN_MS) #1_000_000;
    display.show;
    $display("%0d errors", display.errors);
    $finish;
  end
endmodule

`timescale 1ns / 1ps
/* verilator lint_off WIDTH */
/* verilator tracing_off */

module harness (
  input  wire osc,
  input  wire [$LINES - 1:0] host,
$PINS
  output wire [63:0] others  // what is traced beside the pins, to tell when a dump is due
);
$LEVELS
  board dut (.osc(osc), .host(levels)$COMPARATORS);
$BODY
endmodule

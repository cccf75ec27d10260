// The timed model of a display module: ${title}.
// Written by comseg. This one file is the whole model; simulate it beside your own:
//
//   ${example}
//
//   POWERED_MS    how long the supply has been up at time 0
//   lcd.errors    the breaches so far; each is also printed
//   lcd.show;     prints the screen, once a whole frame shows all that has been written
//
// It is for simulation only. The chips' RTL follows the first module.

`ifdef VERILATOR
// Files with no delay in them often have no timescale, which is no fault of theirs.
`verilator_config
lint_off -rule TIMESCALEMOD
`verilog
`endif
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off UNUSED */
/* verilator lint_off WIDTH */
/* verilator lint_off REALCVT */
/* verilator lint_off BLKSEQ */
/* verilator lint_off MULTIDRIVEN */
/* verilator lint_off SYNCASYNCNET */
/* verilator lint_off VARHIDDEN */
/* verilator lint_off LATCH */
/* verilator lint_off ZERODLY */
`timescale 1ns / 1ps
`default_nettype none

module ${module} #(
  parameter POWERED_MS = 0
) (
${ports}
);
  // Inlined, this module's delays would take the timescale of the one around it.
  /* verilator no_inline_module */

  integer errors = 0;

  // Times are kept in whole picoseconds. The timescale is the usual one, since a file of yours that
  // has none takes it.
  localparam real PS = 0.001;

  function signed [63:0] in_ps(input real nanoseconds);
    in_ps = nanoseconds * 1000.0;
  endfunction

${parts}
endmodule

${rtl}
/* verilator lint_restore */

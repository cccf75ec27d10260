`ifdef NETLIST
`timescale 1fs / 1fs

// Runs the synthesised netlist beside the recorded testbench. That holds the RTL to the recording
// after every change, and this holds the netlist's pins to the RTL. "make lockstep" runs both.
module ${module};

  `define RTL ${name}_testbench.chip

  // The FPGA's power-on reset lasts for two clocks, which it gets here before time begins.
  reg wake = 1'b0;
  reg waking = 1'b1;
  integer i;
  initial begin
    for (i = 0; i < 4; i = i + 1) begin
      settle;
      wake = !wake;
    end
    settle;
    waking = 1'b0;
  end

  reg turn = 1'b0;
  task settle;
    repeat (8) begin
      turn <= !turn;
      @(turn);
    end
  endtask

${wires}
${chip}
  always @(negedge ${name}_testbench.settling) begin
${comparisons}
  end

  task differs(input [8*32-1:0] pin);
    $fatal(1, "FAIL at %0d ps: %0s of the netlist differs", $time / 1000, pin);
  endtask

endmodule
`endif

  // ---- The connector
  //
  // Lines that change in one instant of your simulation do so in no fixed order, and may glitch.
  // So they are read a picosecond later, and given to the chips in three steps, a picosecond apart:
  // a latching edge first, so that it takes the levels from before; a strobe's beginning last.

  wire [LINES-1:0] heard = outside & ~driven;
  reg [LINES-1:0] last_heard;
  reg has_moved = 1'b0;

  always begin : connector
    reg [LINES-1:0] changing, first, undecided;
    integer line, step;
    #1 last_heard = heard;
    changing = 0;
    undecided = 0;
    for (line = 0; line < LINES; line = line + 1) begin
      if (driven[line]) changing[line] = 1'b0;
`ifndef VERILATOR
      else if (outside[line] === 1'bz && PULLED_UP[line]) changing[line] = !host[line];
      else if (^outside[line] === 1'bx) undecided[line] = 1'b1;
`endif
      else changing[line] = outside[line] != host[line];
    end
    // On I2C, SDA moves while SCL is low, since anything else would be a START or a STOP.
    first = latching(host) ^ (AT_CHIP & SDA ? SCL : 0);
    for (step = 0; step < 3; step = step + 1) begin
      toggle(changing & (step == 0 ? first : step == 1 ? ~CLOCKS : CLOCKS & ~first));
      if (step == 0 && (AT_CHIP & SDA) == 0 || step == 1) unknown = undecided;
    end
    wait (heard !== last_heard);
    now = $time;
    has_moved = has_moved || now > 4;
  end

  // Returns the clocks whose next edge latches: E falls, and the others rise.
  function [LINES-1:0] latching(input [LINES-1:0] levels);
    latching = (~levels ^ E) & CLOCKS;
  endfunction

  function is_selected(input [LINES-1:0] levels);
    is_selected = (~levels & SELECTS) != 0;
  endfunction

  function is_reading(input [LINES-1:0] levels);
    is_reading = ((levels & RW) | (~levels & RDB)) != 0;
  endfunction

  task toggle(input [LINES-1:0] lines);
    reg latches;
    if (lines != 0) begin
      latches = (lines & AT_CHIP & latching(host)) != 0;
      pads_before(latches);
      transfers_before(latches);
      // The levels of time 0 have stood all along.
      if (now > 0) measure_bus(host, lines);
      host = host ^ lines;
      #1 pads_after(lines);
      transfers_after(lines);
    end
  endtask

  initial begin
    #(64'd2_000_000_000_000);
    if (!has_moved) begin
      $write("%0s: note: no pin has moved in 2 s. A file with no `timescale counts its ", name);
      $display("delays in seconds; begin it with `timescale 1ns / 1ps.");
    end
  end

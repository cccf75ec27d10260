  // ---- The connector
  //
  // Lines that change in one instant of your simulation do so in no fixed order, and may glitch.
  // So they are read a picosecond later, and given to the chips in steps, a picosecond apart: a
  // latching edge first, so that it takes the levels from before; the beginning of a strobe last.

  localparam [LINES-1:0] STROBES = IS_I2C ? 0 : AT_HOST & (E | WRB | SCL);

  // What the model itself drives hides what the microprocessor does.
  wire [LINES-1:0] hidden = driven | ADAPTER_LINES;
  wire [LINES-1:0] heard = outside & ~hidden;
  reg signed [63:0] moved_at = 0;
  reg unread = 1'b1;

  initial forever begin
    @(heard);
    moved_at = in_ps($realtime);
    unread = 1'b1;
  end

  initial forever begin : connector
    reg [LINES-1:0] changing, undecided, step;
    integer line;
    wait (unread);
    now = moved_at;
    #(PS) unread = 1'b0;
    changing = heard ^ (host & ~hidden);
    undecided = 0;
`ifndef VERILATOR
    if (^changing === 1'bx) begin
      for (line = 0; line < LINES; line = line + 1) begin
        if (changing[line] === 1'bx) begin
          undecided[line] = outside[line] !== 1'bz || !PULLED_UP[line];
          changing[line] = !undecided[line] && !host[line];
        end
      end
    end
`endif
    require_strobe(changing, undecided);
    changing = changing | ((from_adapter ^ host) & ADAPTER_LINES);
    while (changing != 0) begin
      // On I2C, SDA moves while SCL is low, since anything else would be a START or a STOP.
      step = changing & (latching(host) ^ (IS_I2C ? SCL : 0));
      if (step == 0) step = changing & ~CLOCKS;
      if (step == 0) step = changing;
      toggle(step);
      changing = (changing & ~step) | ((from_adapter ^ host) & ADAPTER_LINES);
    end
    unknown = undecided;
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
    begin
      latches = (lines & AT_CHIP & latching(host)) != 0;
      if ((lines & STROBES & latching(host)) != 0) require_levels;
      pads_before(latches);
      transfers_before(latches);
${follow}      // The levels of time 0 have stood all along.
      if (now > 0) measure_bus(host, lines);
      host = host ^ lines;
      #(PS) pads_after(lines);
      transfers_after(lines);
    end
  endtask

  // ---- Lines with no level

  localparam [LINES-1:0] LATCHED = AT_HOST & (RS | RW | DB | SDI);
  // A strobe with no level is a fault once the other lines have changed so often meanwhile.
  localparam BUSY_CHANGES = 8;
  integer changes_without_strobe = 0;

  task require_levels;
    reg [LINES-1:0] lacking;
    begin
      lacking = unknown & LATCHED;
      // A driver for four bits may leave the lower lines of a wider bus open.
      if (is_reading(host) || lacking[7:0] == 8'h0f) lacking = lacking & ~DB;
      if (answering == SDO) lacking = lacking & ~SDI;
      if (lacking != 0 && (unknown & STROBES) == 0 && is_selected(host) && (host & RESETB) != 0) begin
        breach_unknown(lacking);
        $display("as it was latched");
      end
    end
  endtask

  task require_strobe(input [LINES-1:0] changing, input [LINES-1:0] undecided);
    if ((undecided & STROBES) == 0) begin
      changes_without_strobe = 0;
    end else if ((unknown & STROBES) != 0 && (changing & LATCHED) != 0) begin
      changes_without_strobe = changes_without_strobe + 1;
      if (changes_without_strobe == BUSY_CHANGES) begin
        breach_unknown(STROBES);
        $display("while the other lines carried a transfer");
      end
    end
  endtask

  task breach_unknown(input [LINES-1:0] lines);
    reg [LINES-1:0] left;
    begin
      breach("unknown-level");
      for (left = lines; left != 0; left = left & (left - 1)) begin
        if (left != lines) $write(", ");
        case (left & -left)
${lineNames}          default: ;
        endcase
      end
      if ((lines & (lines - 1)) == 0) $write(" was x or z ");
      else $write(" were x or z ");
    end
  endtask

  // Under Verilator, such a file takes this one's timescale.
`ifndef VERILATOR
  initial begin
    #1_000_000_000;
    if (moved_at < SETTLING) begin
      $write("%0s: note: no pin has moved in 1 s. A file with no `timescale counts its ", name);
      $display("delays in seconds; begin it with `timescale 1ns / 1ps.");
      $fflush;
    end
  end
`endif

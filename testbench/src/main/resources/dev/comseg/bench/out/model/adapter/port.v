  // ---- The adapter: ${name}, wired as ${layout}

  // The levels of its eight outputs.
  reg [7:0] outputs = ${atPowerOn};

  function [LINES-1:0] to_lines(input [7:0] pins);
    to_lines = ${toLines};
  endfunction

  function [7:0] to_outputs(input [LINES-1:0] lines);
    to_outputs = ${toOutputs};
  endfunction

  // The levels on those pins, which the display may be driving.
  wire [7:0] port_levels = (outputs & ~to_outputs(driven & DB)) | to_outputs(level & driven & DB);

  // Switches all outputs at once. Those that yield are only pulled up, or are inputs.
  task put(input [7:0] next, input [7:0] yields);
    begin
      outputs = next;
      from_adapter = to_lines(next);
      held_by_adapter = to_lines(~yields);
    end
  endtask

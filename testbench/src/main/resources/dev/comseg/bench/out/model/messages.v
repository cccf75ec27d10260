  // ---- Measuring and reporting. Times are picoseconds.

  // The time of an edge that never came, and any measurement from it.
  localparam signed [63:0] UNSEEN = 64'h8000_0000_0000_0000;

  reg [8*128-1:0] name;
  initial $sformat(name, "%m");

  function signed [63:0] between(input signed [63:0] from, input signed [63:0] to);
    between = from == UNSEEN || to == UNSEEN ? UNSEEN : to - from;
  endfunction

  function signed [63:0] since(input signed [63:0] from);
    since = between(from, now);
  endfunction

  task announce(input [8*8-1:0] severity, input [8*24-1:0] rule, input [63:0] at);
    $write("%0s: %0s  %0s  at %0d.%06d ms: ", name, severity, rule, at / 1000000000, at / 1000 % 1000000);
  endtask

  task breach_at(input [8*24-1:0] rule, input [63:0] at);
    begin
      errors = errors + 1;
      announce("error", rule, at);
    end
  endtask

  task breach(input [8*24-1:0] rule);
    breach_at(rule, now);
  endtask

  // What is harmless is said once, and not counted.
  reg has_noted = 1'b0;
  task note(input [8*24-1:0] rule);
    begin
      has_noted = 1'b1;
      announce("note", rule, now);
    end
  endtask

  // Writes a time to four digits, or to as many as tell it from the limit that it is set against.
  task write_span(input [63:0] value, input [63:0] limit);
    reg [63:0] unit, step, rest;
    begin
      unit = value == 0 ? 1_000 : 1;
      while (value / unit >= 1_000 && unit < 64'd1_000_000_000_000) unit = unit * 1_000;
      step = 1;
      while (value / step >= 10_000) step = step * 10;
      while (value != limit && (value + step / 2) / step == (limit + step / 2) / step) step = step / 10;
      rest = (value + step / 2) / step * step;
      $write("%0d", rest / unit);
      if (rest % unit != 0) $write(".");
      for (rest = rest % unit * 10; rest != 0; rest = rest % unit * 10) $write("%0d", rest / unit);
      case (unit)
        1: $write(" ps");
        1_000: $write(" ns");
        1_000_000: $write(" us");
        1_000_000_000: $write(" ms");
        default: $write(" s");
      endcase
    end
  endtask

  // ---- The AC table

${limits}

`ifndef SYNTHESIS
`timescale 1fs / 1fs
`default_nettype none

// Plays a run that comseg recorded into the chip, and compares every output after every change.
// It prints PASS, or else the first mismatch and ends with an error. In this folder, run either of
//
//   $ iverilog -o testbench.vvp *.v && vvp testbench.vvp
//   $ verilator --binary --top-module ${module} -o testbench *.v && obj_dir/testbench
//
// The vector file is looked for beside this source, as the compiler was given it, and then in the
// working folder. To name it yourself, run with +vectors=FILE.
//
// A line of the vector file is COUNT equal steps, spread evenly over SPAN picoseconds from START:
//
//   START SPAN COUNT CAUSES ANSWERS EFFECTS
//
// The last three are hexadecimal masks of the bits that flip. CAUSES are inputs. ANSWERS are the
// inputs that registers outside the chip then drive, at the same instant. EFFECTS are outputs.
// Changes that share a picosecond keep their order here by lying a femtosecond apart.
module ${module};

  localparam INPUTS = ${input bits};
  localparam OUTPUTS = ${output bits};
  localparam [63:0] STEPS = 64'd${steps};
  localparam [63:0] END_OF_RUN = 64'd${end};
  localparam [63:0] PICOSECOND = 64'd1000;

  // One vector holds clocks, resets and data alike.
  // verilator lint_off SYNCASYNCNET
  reg  [INPUTS-1:0] inputs = ${first inputs};
  // verilator lint_on SYNCASYNCNET
  reg  [OUTPUTS-1:0] expected = ${first outputs};
  wire [OUTPUTS-1:0] outputs;
  reg  settling = 1'b1;

${chip}

  task compare;
    reg [63:0] now;
    if (outputs !== expected) begin
      now = $time / PICOSECOND;
${comparisons}
      $fatal(1, "The Verilog differs from the recording");
    end
  endtask

  // Between steps, no output may move.
  always @(outputs) if (!settling) compare;

  // Newer Verilators cannot tell that no delay below is 0.
  // verilator lint_off ZERODLY
  integer file;
  reg [8*256-1:0] named;
  reg [63:0] start, span, count, i, done, due;
  reg [INPUTS-1:0] causes, answers;
  reg [OUTPUTS-1:0] effects;
  reg [OUTPUTS-1:0] turn [0:1];

  initial begin
    if ($value$plusargs("vectors=%s", named)) file = $fopen(named, "r");
    else begin
      file = $fopen({`__FILE__, "ectors"}, "r");  // this file's name ends in .v
      if (file == 0) file = $fopen("${vectors}", "r");
    end
    if (file == 0) $fatal(1, "FAIL: cannot open ${vectors}; name it with +vectors=FILE");
    done = 0;
    #1 compare;
    settling = 1'b0;
    while ($fscanf(file, "%d %d %d %h %h %h\n", start, span, count, causes, answers, effects) == 6)
    begin
      // Icarus works out ^ bit by bit, so a line does it once and then takes turns.
      turn[0] = expected ^ effects;
      turn[1] = expected;
      for (i = 0; i < count; i = i + 1) begin
        due = (i == 0 ? start : start + span * i / (count - 1)) * PICOSECOND;
        if (due > $time) #(due - $time);
        settling = 1'b1;
        inputs = inputs ^ causes;
        if (answers != 0) #1 inputs = inputs ^ answers;
        expected = turn[i[0]];
        #1 if (outputs !== expected) compare;
        settling = 1'b0;
      end
      done = done + count;
    end
    if (done != STEPS) $fatal(1, "FAIL: ${vectors} has %0d of %0d steps", done, STEPS);
    due = END_OF_RUN * PICOSECOND;
    if (due > $time) #(due - $time);
    #1 compare;
    $display("PASS: %0d output bits agree over %0d steps and %0d ps", OUTPUTS, STEPS, END_OF_RUN);
    $finish;
  end

  // verilator lint_on ZERODLY
endmodule

`default_nettype wire
`endif

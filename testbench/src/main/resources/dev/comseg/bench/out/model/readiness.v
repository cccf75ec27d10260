  // ---- The waits: after power-on, after a reset and after each instruction
  //
  // A driver may wait the datasheet's time, or until it has read the busy flag as 0.

  localparam HAS_BUSY_FLAG = ${hasBusyFlag};
  // The wait after power-on is for the supply, of which the busy flag knows nothing.
  localparam SLOW_SUPPLY = ${slowSupply};

  // When each wait began, until a transfer has come after its end.
  reg signed [63:0] powered_on [0:CHIPS-1];
  reg signed [63:0] reset_began [0:CHIPS-1];
  reg signed [63:0] reset_ended [0:CHIPS-1];
  reg signed [63:0] execution_began [0:CHIPS-1];
  reg signed [63:0] execution_time [0:CHIPS-1];
  integer executing [0:CHIPS-1];
  reg [CHIPS-1:0] saw_ready = 0, last_was_refused = 0;

  // The transfer that is under way: its first latching edge, and its last but one.
  reg signed [63:0] transfer_began [0:CHIPS-1];
  reg signed [63:0] previous_edge [0:CHIPS-1];
  reg [7:0] answered [0:CHIPS-1];

  // The transfer that the coming edge completes. The chip's own decoder says what that is.
  reg [CHIPS-1:0] completing = 0, was_read = 0, was_data = 0, was_refused = 0;
  reg signed [63:0] first_strobe [0:CHIPS-1];
  integer starting [0:CHIPS-1];

  initial begin : no_waits
    integer chip;
    for (chip = 0; chip < CHIPS; chip = chip + 1) begin
      powered_on[chip] = -POWERED_PS;
      reset_began[chip] = UNSEEN;
      reset_ended[chip] = UNSEEN;
      execution_began[chip] = UNSEEN;
      transfer_began[chip] = UNSEEN;
      previous_edge[chip] = 0;
      answered[chip] = 0;
    end
  end

${executions}
  task transfers_before(input latches);
    integer chip;
    for (chip = 0; chip < CHIPS; chip = chip + 1) begin
      if ((host & select_of(chip)) != 0 || (host & RESETB) == 0) transfer_began[chip] = UNSEEN;
      else if (latches) latch(chip);
    end
  endtask

  task latch(input integer chip);
    begin
      if (transfer_began[chip] == UNSEEN) transfer_began[chip] = now;
      if (is_read[chip]) begin
        if (AT_CHIP & SDA) answered[chip] = {answered[chip], answering == 0};
        else if (AT_CHIP & SDI) answered[chip] = {answered[chip], answer != 0};
        else if (eight_bit[chip]) answered[chip] = answer[7:0];
        else answered[chip] = {answered[chip], answer[7:4]};
      end
      completing[chip] = valid[chip];
      {was_read[chip], was_data[chip]} = {is_read[chip], is_data[chip]};
      was_refused[chip] = refused[chip];
      starting[chip] = execution_of(decoder[8*chip +: 8], is_data[chip], is_read[chip], code[8*chip +: 8]);
      first_strobe[chip] = (AT_CHIP & DB) != 0 && !eight_bit[chip] ? previous_edge[chip] : now;
      previous_edge[chip] = now;
    end
  endtask

  task transfers_after(input [LINES-1:0] changed);
    integer chip;
    for (chip = 0; chip < CHIPS; chip = chip + 1) begin
      if (completing[chip]) begin
        if (was_read[chip] && !was_data[chip]) begin
          saw_ready[chip] = HAS_BUSY_FLAG && !answered[chip][7];
        end else begin
          // A datasheet's own start-up may lose one strobe.
          if (!was_refused[chip] || last_was_refused[chip] || was_data[chip] || !expects_to_refuse[chip])
            judge_waits(chip);
          last_was_refused[chip] = was_refused[chip];
          if (!was_refused[chip]) execute(chip);
          picture_changes(chip);
        end
        transfer_began[chip] = UNSEEN;
        completing[chip] = 1'b0;
      end
      if ((changed & RESETB) != 0 && !ignores_reset[chip]) begin
        if ((host & RESETB) == 0) begin
          reset_began[chip] = now > 0 ? now : -POWERED_PS;
          execution_began[chip] = UNSEEN;
        end else begin
          judge_reset_pulse(since(reset_began[chip]));
          reset_ended[chip] = now;
        end
        saw_ready[chip] = 1'b0;
        picture_changes(chip);
      end
    end
  endtask

  task judge_waits(input integer chip);
    integer at_first, earlier;
    reg trusted;
    begin
      at_first = errors;
      trusted = saw_ready[chip] && !was_refused[chip];
      if (!was_read[chip]) begin
        if (!trusted || SLOW_SUPPLY) judge_power_on(since(powered_on[chip]));
        if (errors == at_first) powered_on[chip] = UNSEEN;
        earlier = errors;
        if (!trusted) judge_reset_recovery(between(reset_ended[chip], transfer_began[chip]));
        if (errors == earlier) reset_ended[chip] = UNSEEN;
      end
      // The last strobe decides. But the wait that the driver made ended with the first.
      if (!trusted && execution_began[chip] != UNSEEN && now - execution_began[chip] < execution_time[chip]) begin
        breach(was_read[chip] ? "read-too-early" : "write-while-busy");
        if (was_read[chip]) $write("A RAM read came ");
        else $write("A write came ");
        write_span(first_strobe[chip] - execution_began[chip], execution_time[chip]);
        $write(" after ");
        write_execution(executing[chip]);
        $write("; the ${chip} stays busy for up to ");
        write_span(execution_time[chip], execution_time[chip]);
        $display;
      end
      if (was_refused[chip] && errors == at_first) begin
        breach(was_read[chip] ? "read-too-early" : "write-while-busy");
        if (oscillates) $display("The chip was still busy with its internal reset or an earlier instruction");
        else $display("The chip cannot finish Clear Display while its oscillator is off");
      end
    end
  endtask

  task execute(input integer chip);
    begin
      saw_ready[chip] = 1'b0;
      executing[chip] = starting[chip];
      execution_began[chip] = starting[chip] == 0 ? UNSEEN : now;
      execution_time[chip] = nominal_time(starting[chip]) * (NOMINAL_FOSC / FOSC * stretch_ppm / 1.0e6);
    end
  endtask

  // ---- The I2C bus. A slave has to follow all traffic, so all of it is judged.

  reg signed [63:0] started = UNSEEN, rose = UNSEEN, fell = UNSEEN;
  reg signed [63:0] first_data_change = UNSEEN, last_data_change = UNSEEN;

  task measure_bus(input [LINES-1:0] levels, input [LINES-1:0] changing);
    if (!is_selected(levels ^ changing) || !(was_in_transaction || in_transaction)) begin
      {rose, fell} = {2{UNSEEN}};
    end else begin
      case (i2c_event)
        START: begin
          judge_start_setup(since(rose));
          started = now;
          rose = UNSEEN;
        end
        STOP: begin
          judge_stop_setup(since(rose));
          rose = UNSEEN;
        end
        CLOCK_FELL: begin
          judge_start_hold(since(started));
          judge_clock_high(since(rose));
          fell = now;
          {started, first_data_change, last_data_change} = {3{UNSEEN}};
        end
        DATA_CHANGED: begin
          if (first_data_change == UNSEEN) first_data_change = now;
          last_data_change = now;
        end
        CLOCK_ROSE: clock_rises;
        default: ;
      endcase
    end
  endtask

  task clock_rises;
    integer earlier;
    begin
      judge_clock_cycle(since(rose));
      judge_clock_low(since(fell));
      rose = now;
      earlier = errors;
      judge_data_setup(since(last_data_change));
      // Masters may pause between bytes; and a bit too late for its setup is one fault, not two.
      if (errors == earlier && clocks > 1 && clocks < NINTH && (in_address || !master_reads))
        judge_data_hold(between(fell, first_data_change));
    end
  endtask

  // ---- The I2C bus. A slave has to follow all traffic, so all of it is judged.

  localparam NINTH = 9;

  reg signed [63:0] started = UNSEEN, rose = UNSEEN, fell = UNSEEN;
  reg signed [63:0] first_data_change = UNSEEN, last_data_change = UNSEEN;
  reg in_transaction = 1'b0, in_address = 1'b0, master_reads = 1'b0;
  // How many clocks of the present byte have risen.
  integer clocks = 0;

  task measure_bus(input [LINES-1:0] levels, input [LINES-1:0] changing);
    reg clock, data, condition, judged;
    begin
      clock = ((levels ^ changing) & SCL) != 0;
      data = ((levels ^ changing) & SDA) != 0;
      condition = clock && (changing & SDA) != 0;
      judged = is_selected(levels ^ changing) && (in_transaction || (condition && !data));
      if (condition) begin
        {in_transaction, in_address, master_reads} = {!data, 2'b10};
        clocks = 0;
      end else if (clock && (changing & SCL) != 0 && in_transaction) begin
        in_address = in_address && clocks != NINTH;
        clocks = clocks % NINTH + 1;
        if (in_address && clocks == NINTH - 1) master_reads = data;
      end

      if (!judged) begin
        rose = UNSEEN;
        fell = UNSEEN;
      end else if (condition) begin
        if (data) judge_stop_setup(since(rose));
        else judge_start_setup(since(rose));
        if (!data) started = now;
        rose = UNSEEN;
      end else if ((changing & SDA) != 0) begin
        if (first_data_change == UNSEEN) first_data_change = now;
        last_data_change = now;
      end else if ((changing & SCL) != 0 && clock) begin
        clock_rises;
      end else if ((changing & SCL) != 0) begin
        judge_start_hold(since(started));
        judge_clock_high(since(rose));
        fell = now;
        {started, first_data_change, last_data_change} = {3{UNSEEN}};
      end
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

  // ---- The serial buses, while the chip is selected

  reg signed [63:0] selected = UNSEEN, rose = UNSEEN, fell = UNSEEN;
  reg signed [63:0] data_changed = UNSEEN, data_held_from = UNSEEN;
  reg signed [63:0] rs_changed = UNSEEN, rs_held_from = UNSEEN;
  reg [2:0] clocks = 0;

  task measure_bus(input [LINES-1:0] levels, input [LINES-1:0] changing);
    begin
      if ((changing & levels & SCL) != 0) begin
        judge_clock_high(since(rose));
        fell = now;
      end else if ((changing & SCL) != 0 && is_selected(levels)) begin
        clock_rises;
      end
      if (is_selected(levels) != is_selected(levels ^ changing)) begin
        judge_select_hold(since(rose));
        selected = now;
        rose = UNSEEN;
        clocks = 0;
      end
      if ((changing & SDI) != 0) begin
        judge_data_hold(since(data_held_from));
        data_held_from = UNSEEN;
        data_changed = now;
      end
      if ((changing & RS) != 0) begin
        judge_address_hold(since(rs_held_from));
        rs_held_from = UNSEEN;
        rs_changed = now;
      end
    end
  endtask

  task clock_rises;
    begin
      if (rose == UNSEEN) judge_select_setup(since(selected));
      judge_clock_cycle(since(rose));
      judge_clock_low(since(fell));
      // SDI does not matter while the chip sends.
      if (answering == 0) begin
        judge_data_setup(since(data_changed));
        data_held_from = now;
      end
      clocks = clocks + 1;
      if (clocks == 0) begin
        judge_address_setup(since(rs_changed));
        rs_held_from = now;
      end
      rose = now;
    end
  endtask

  // ---- The 6800 and 8080 buses. Strobes for another chip on the same lines are not judged.

  // A strobe this long is a pin that the driver has not set up yet, not a bus cycle.
  localparam signed [63:0] PARKED = 64'd1_000_000_000;

  reg signed [63:0] address_changed = UNSEEN, address_settled = UNSEEN, data_changed = UNSEEN;
  reg signed [63:0] began = UNSEEN, previous_began = UNSEEN;
  // The end of the last strobe, until the first change that its hold time applies to.
  reg signed [63:0] address_held_from = UNSEEN, data_held_from = UNSEEN;
  reg address_moved_in_strobe = 1'b0, previous_was_read = 1'b0;

  function is_strobing(input [LINES-1:0] levels);
    is_strobing = ((levels & E) | (~levels & (WRB | RDB))) != 0;
  endfunction

  task measure_bus(input [LINES-1:0] levels, input [LINES-1:0] changing);
    begin
      if (!is_strobing(levels) && is_strobing(levels ^ changing)) begin
        began = now;
        address_settled = address_changed;
        address_moved_in_strobe = 1'b0;
      end else if (is_strobing(levels) && !is_strobing(levels ^ changing) && is_selected(levels)) begin
        strobe_ends(is_reading(levels));
      end
      if ((changing & (RS | RW)) != 0) begin
        judge_address_hold(since(address_held_from));
        address_held_from = UNSEEN;
        address_changed = now;
        address_moved_in_strobe = is_strobing(levels);
      end
      if ((changing & DB) != 0) begin
        judge_data_hold(since(data_held_from));
        data_held_from = UNSEEN;
        data_changed = now;
      end
    end
  endtask

  task strobe_ends(input read);
    begin
      if (began != UNSEEN) begin
        if (read) judge_read_pulse(now - began);
        else judge_write_pulse(now - began);
        if (previous_was_read) judge_read_cycle(between(previous_began, began));
        else judge_write_cycle(between(previous_began, began));
        // A change inside the strobe counts, as a negative time, against the nearer edge.
        if (!address_moved_in_strobe) judge_address_setup(between(address_settled, began));
        else if (address_changed - began > PARKED) parked(address_changed - began);
        else if (address_changed - began <= now - address_changed)
          judge_address_setup(began - address_changed);
        else judge_address_hold(address_changed - now);
      end
      if (!read) judge_data_setup(since(data_changed));
      previous_began = began;
      previous_was_read = read;
      // A backpack powers up in the middle of a read, and ends it by moving all lines at once.
      address_held_from = read && began == UNSEEN ? UNSEEN : now;
      data_held_from = read ? UNSEEN : now;
    end
  endtask

  task parked(input signed [63:0] so_long);
    begin
      announce("warning", "address-setup", now);
      $write("RS or RW changed ");
      write_span(so_long, so_long);
      $display(" into a strobe");
    end
  endtask

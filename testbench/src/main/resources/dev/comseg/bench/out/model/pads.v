  // ---- The pads
  //
  // The RTL answers at once. Here an answer is x until the access time is over, and lingers a
  // little before the lines float.

  localparam signed [63:0] ACCESS_TIME = ${accessTime};
  localparam signed [63:0] OUTPUT_HOLD = ${outputHold};

  // What each controller puts on the lines, and on which.
${asLines}
  wire [LINES-1:0] answer = (first_out & first_oe) | (last_out & last_oe);
  wire [LINES-1:0] disputed = (first_out ^ last_out) & first_oe & last_oe;

  reg [LINES-1:0] answering = 0, lingering = 0, held = 0, held_disputed = 0;
  reg signed [63:0] answering_since = 0, floats_at = 0;
  reg holding = 1'b1, settled = 1'b1, fighting = 1'b0;

  wire [LINES-1:0] driven = answering | lingering | (adapter_pulls_sda ? SDA : 0);
  wire [LINES-1:0] level = holding ? held : answer;
  wire [LINES-1:0] in_doubt = !settled ? answering | lingering : holding ? held_disputed : disputed;

`ifdef VERILATOR
  // There is no x here, so every bit that is in doubt is wrong instead.
  wire [LINES-1:0] pad = level ^ in_doubt;
  wire [LINES-1:0] firm = driven;
`else
  wire [LINES-1:0] pad = level ^ (in_doubt & {LINES{1'bx}});
  // An x of less than full strength lets a driver that fights it be seen.
  wire [LINES-1:0] firm = settled ? driven : driven & SDA;
`endif
${drivers}
  // It is there a picosecond early, so that a reader who looks at the very limit finds it.
  initial forever begin : access
    reg signed [63:0] left;
    wait (!settled);
    left = answering_since + ACCESS_TIME - 1 - in_ps($realtime);
    if (left > 0) #(left * PS);
    else settled = 1'b1;
  end

  initial forever begin : hold
    reg signed [63:0] left;
    wait (lingering != 0);
    left = floats_at - in_ps($realtime);
    if (left > 0) #(left * PS);
    else lingering = 0;
  end

  generate
    if ((AT_CHIP & DB) != 0) begin : on_db
      wire fought = (outside & AT_HOST & answering & DB) !== (pad & AT_HOST & answering & DB)
          || (held_by_adapter & answering) != 0;
      initial forever begin : contention
        reg signed [63:0] since_when;
        wait (fought && !fighting);
        since_when = in_ps($realtime);
        #(SETTLING * PS);
        if (fought && !fighting) begin
          fighting = 1'b1;
          breach_at("bus-contention", since_when < answering_since + SETTLING ? answering_since : since_when);
          $display("The microprocessor drove the data lines while the chip answered a read");
        end
      end
    end
  endgenerate

  task pads_before(input latches);
    begin
      if (answering != 0) begin
        {held, held_disputed} = {answer, disputed};
        if (latches && answering_since > 0) judge_access(now - answering_since);
        if (latches && disputed != 0) begin
          breach("bus-contention");
          $display("Both controllers answered one read, with different bits");
        end
      end
      holding = 1'b1;
    end
  endtask

  task pads_after(input [LINES-1:0] changed);
    reg [LINES-1:0] enabled;
    begin
      enabled = (AT_CHIP & DB) == 0 || is_reading(host) ? first_oe | last_oe : 0;
      // On SDO, each bit is an answer of its own.
      if (enabled != 0 && (answering == 0 || (enabled == SDO && (changed & ~host & SCL) != 0))) begin
        answering_since = now;
        settled = ACCESS_TIME == 0;
      end else if (enabled == 0 && answering != 0 && answering != SDA) begin
        floats_at = now + OUTPUT_HOLD;
        lingering = answering;
      end
      answering = enabled;
      holding = enabled == 0;
      fighting = fighting && enabled != 0;
    end
  endtask

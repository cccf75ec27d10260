  // ---- The traffic on the I2C bus, whoever it is for

  // The clock of a byte that carries the acknowledge.
  localparam NINTH = 9;
  localparam [2:0] NOTHING = 0, START = 1, STOP = 2, CLOCK_ROSE = 3, CLOCK_FELL = 4, DATA_CHANGED = 5;

  reg [2:0] i2c_event = NOTHING;
  reg in_transaction = 1'b0, was_in_transaction = 1'b0, in_address = 1'b1, master_reads = 1'b0;
  reg [6:0] addressed = 0;
  reg [7:0] shifted = 0;
  // How many clocks of the present byte have risen.
  integer clocks = 0;

  // Takes a change of one line, with the levels after it.
  task follow_i2c(input [LINES-1:0] levels, input [LINES-1:0] changed);
    reg clock, data;
    begin
      clock = (levels & SCL) != 0;
      data = (levels & SDA) != 0;
      was_in_transaction = in_transaction;
      if ((changed & SCL) != 0) i2c_event = clock ? CLOCK_ROSE : CLOCK_FELL;
      else if ((changed & SDA) == 0) i2c_event = NOTHING;
      else i2c_event = !clock ? DATA_CHANGED : data ? STOP : START;

      if (i2c_event == START || i2c_event == STOP) begin
        {in_transaction, in_address} = {!data, 1'b1};
        {addressed, master_reads} = 0;
        clocks = 0;
      end else if (i2c_event == CLOCK_ROSE && in_transaction) begin
        in_address = in_address && clocks != NINTH;
        clocks = clocks % NINTH + 1;
        if (clocks < NINTH) shifted = {shifted, data};
        if (in_address && clocks == NINTH - 1) {addressed, master_reads} = shifted;
      end
    end
  endtask

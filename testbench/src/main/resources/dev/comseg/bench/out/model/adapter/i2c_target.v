  // It acknowledges its address, and takes or gives whole bytes.
  localparam [6:0] ADDRESS = ${address};

  reg [7:0] sending = 0;
  reg declined = 1'b0;
  integer received = 0;

  task follow_adapter(input [LINES-1:0] levels, input [LINES-1:0] changed);
    if (i2c_event == START || i2c_event == STOP) begin
      adapter_pulls_sda = 1'b0;
    end else if (i2c_event == CLOCK_FELL) begin
      if (addressed != ADDRESS) adapter_pulls_sda = 1'b0;
      else if (clocks == NINTH - 1) adapter_pulls_sda = in_address || !master_reads;
      else adapter_pulls_sda = master_reads && !declined && !sending[7-clocks%NINTH];
    end else if (i2c_event == CLOCK_ROSE && addressed == ADDRESS && clocks == NINTH) begin
      if (master_reads) begin
        declined = !in_address && (levels & SDA) != 0;
        if (!declined) read_register(sending);
      end else if (in_address) begin
        received = 0;
      end else begin
        write_register(received, shifted);
        received = received + 1;
      end
    end
  endtask

  // A write names a register, and then fills it and those after it. An input rests low.
  localparam IODIR = 0, IOCON = 5, GPIO = 9, OLAT = 10;
  // In IOCON: the register's number stays, rather than counting on.
  localparam SEQOP = 5;

  reg [8*OLAT+7:0] registers = 8'hff;
  integer pointer = 0;

  task write_register(input integer index, input [7:0] value);
    if (index == 0) begin
      pointer = value;
    end else begin
      if (pointer <= OLAT) begin
        registers[8*(pointer == GPIO ? OLAT : pointer) +: 8] = value;
        put(registers[8*OLAT +: 8] & ~registers[8*IODIR +: 8], registers[8*IODIR +: 8]);
      end
      advance;
    end
  endtask

  task read_register(output [7:0] value);
    begin
      value = pointer == GPIO ? port_levels : pointer <= OLAT ? registers[8*pointer +: 8] : 0;
      advance;
    end
  endtask

  task advance;
    if (!registers[8*IOCON+SEQOP]) pointer = pointer == OLAT ? IODIR : pointer + 1;
  endtask

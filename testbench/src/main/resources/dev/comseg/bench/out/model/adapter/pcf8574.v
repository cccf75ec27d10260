  // A byte reaches the port at its acknowledge, and a 1 is only a pull-up.
  task write_register(input integer index, input [7:0] value);
    put(value, value);
  endtask

  task read_register(output [7:0] value);
    value = port_levels;
  endtask

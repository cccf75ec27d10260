`timescale 1ns / 1ps

// Icarus as a Contender: plays stimulus.txt into the harness and keeps the PinChecksum.
module icarus;
  localparam STDIN = 32'h8000_0000;
  localparam [63:0] SCRAMBLE = 64'h9E37_79B9_7F4A_7C15;

  reg osc = 0;
  reg [31:0] host;
  reg [63:0] cycles = 0, sum = 0, mixed;
  integer edges [0:65535], levels [0:65535];
  integer file, found, preparation, all, rounds, i;

  harness top (.osc(osc), .host(host[$LINES - 1:0]));

  task add(input [63:0] number, input [63:0] value);
    begin
      mixed = (value + (cycles * 64 + number) * SCRAMBLE) * SCRAMBLE;
      sum = sum + (mixed ^ mixed >> 32);
    end
  endtask

$WATCHERS

  task read(input integer from, output integer to);
    begin
      found = $fscanf(file, "%d", to);
      to = from + to;
      for (i = from; i < to; i = i + 1) found = $fscanf(file, "%d %d", edges[i], levels[i]);
    end
  endtask

  task play(input integer from, input integer to);
    for (i = from; i < to; i = i + 1) begin
      repeat (edges[i]) #2 begin
        osc = !osc;
        cycles = cycles + osc;
      end
      #2 host = levels[i];
    end
  endtask

  initial begin
    file = $fopen("stimulus.txt", "r");
    found = $fscanf(file, "%d", host);
    read(0, preparation);
    read(preparation, all);
    play(0, preparation);
    while ($fscanf(STDIN, "%d", rounds) == 1) begin
      repeat (rounds) play(preparation, all);
      #2 $display("%h", sum);
      $fflush;
    end
    $finish(0);
  end
endmodule

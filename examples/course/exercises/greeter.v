// Lesson 7: a state machine that writes "Hi" to an HD44780, on a clock of 10 MHz.
module greeter (
    input clk,
    output rs,
    output reg e = 0,
    output [7:0] db
);
  localparam WAIT = 2'd0, SETUP = 2'd1, STROBE = 2'd2, DONE = 2'd3;
  localparam POWER_UP_CLOCKS = 500_000;
  localparam STROBE_CLOCKS = 5;
  localparam WAIT_CLOCKS = 30_000;
  localparam WORDS = 6;

  reg [ 1:0] state = WAIT;
  reg [19:0] timer = POWER_UP_CLOCKS;
  reg [ 2:0] step = 0;
  reg [ 8:0] word = 0;
  assign {rs, db} = word;

  // RS, then the byte: Function Set, Display On, Clear Display, Entry Mode Set, and the text.
  reg [8:0] next_word;
  always @*
    case (step)
      0: next_word = 9'h038;
      1: next_word = 9'h00C;
      2: next_word = 9'h001;
      3: next_word = 9'h006;
      4: next_word = {1'b1, "H"};
      default: next_word = {1'b1, "i"};
    endcase

  always @(posedge clk)
    if (timer != 0) timer <= timer - 1;
    else
      case (state)
        WAIT: begin
          word  <= next_word;
          step  <= step + 1;
          state <= SETUP;
        end
        // Your lines go here.
        // They end here.
        default: e <= 0;
      endcase
endmodule

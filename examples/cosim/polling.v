// Writes two rows to a display on an 8-bit 6800 bus, and asks it when it is ready for each byte.
//
//   comseg cosim examples/cosim/polling.v --chip hd44780 --clock 50MHz
module polling #(
    parameter CLOCK_MHZ = 50,
    parameter E_HIGH_NS = 600,
    parameter POWER_UP_MS = 50
) (
    input clk,
    input rst_n,
    output reg lcd_rs,
    output reg lcd_rw,
    output reg lcd_e,
    inout [7:0] lcd_db
);
  localparam POWER_UP = 3'd0, SETUP = 3'd1, STROBE = 3'd2, HOLD = 3'd3, DONE = 3'd4;
  localparam SETUP_CLOCKS = 200 * CLOCK_MHZ / 1000;
  localparam STROBE_CLOCKS = E_HIGH_NS * CLOCK_MHZ / 1000;
  localparam HOLD_CLOCKS = 1000 * CLOCK_MHZ / 1000;
  localparam STEPS = 16;

  reg [2:0] state;
  reg [23:0] timer;
  reg [4:0] step;
  reg busy;

  // RS, then the byte.
  reg [8:0] word;
  always @*
    case (step)
      0: word = 9'h038;  // Function Set: 8 bits, two lines
      1: word = 9'h00C;  // Display on
      2: word = 9'h001;  // Clear Display
      3: word = 9'h006;  // Entry Mode Set: left to right
      4: word = {1'b1, "H"};
      5: word = {1'b1, "e"};
      6, 7: word = {1'b1, "l"};
      8: word = {1'b1, "o"};
      9: word = 9'h0C0;  // to the second row
      10: word = {1'b1, "w"};
      11: word = {1'b1, "o"};
      12: word = {1'b1, "r"};
      13: word = {1'b1, "l"};
      14: word = {1'b1, "d"};
      default: word = {1'b1, "!"};
    endcase

  assign lcd_db = lcd_rw ? 8'bz : word[7:0];

  always @(posedge clk or negedge rst_n)
    if (!rst_n) begin
      state <= POWER_UP;
      timer <= POWER_UP_MS * 1000 * CLOCK_MHZ;
      step <= 0;
      busy <= 1;
      {lcd_rs, lcd_rw, lcd_e} <= 3'b010;
    end else if (timer != 0) timer <= timer - 1;
    else
      case (state)
        SETUP: begin
          lcd_e <= 1;
          timer <= STROBE_CLOCKS - 1;
          state <= STROBE;
        end
        STROBE: begin
          lcd_e <= 0;
          busy  <= lcd_rw ? lcd_db[7] : 1'b1;  // a write always makes it busy
          timer <= HOLD_CLOCKS - 1;
          state <= HOLD;
        end
        POWER_UP, HOLD: begin
          if (!lcd_rw) step <= step + 1;
          lcd_rw <= busy;
          lcd_rs <= !busy && word[8];
          timer  <= SETUP_CLOCKS - 1;
          state  <= !lcd_rw && step == STEPS - 1 ? DONE : SETUP;
        end
        default: ;
      endcase
endmodule

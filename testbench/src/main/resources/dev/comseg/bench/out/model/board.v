  // ---- The board

  localparam CHIPS = ${chips};

  // The levels of all lines travel together in one word. These are its bits.
  localparam LINES = ${lines};
${masks}
  localparam [LINES-1:0] CLOCKS = E | WRB | RDB | SCL;
  localparam IS_I2C = (AT_HOST & SDA) != 0;

${unbonded}  wire [LINES-1:0] outside = ${outside};

  // The lines as the chips have them.
  reg [LINES-1:0] host = IDLE;
  // The instant of the change that is being judged.
  reg signed [63:0] now = 0;
  // The lines that were x or z until this instant. They keep their last level.
  reg [LINES-1:0] unknown = 0;
  // By so many picoseconds after a change, the chips have acted on it.
  localparam SETTLING = 8;
  // What an adapter, if there is one, gives the chip; which lines it holds firmly; and its answer.
  reg [LINES-1:0] from_adapter = ${fromAdapter}, held_by_adapter = 0;
  reg adapter_pulls_sda = 1'b0;
  reg osc = 1'b0;

  // Test points, with a field for each controller. Only COM and SEG make the screen.
${testPoints}
${instance}
  function [LINES-1:0] select_of(input integer chip);
    select_of = chip == 0 ? CSB : CS2;
  endfunction

  // The mode bits, as the checks and the glass understand them.
${modes}
  // ---- The oscillator

  localparam real FOSC = ${fosc}.0;
  localparam real NOMINAL_FOSC = ${nominalFosc}.0;
  localparam signed [63:0] POWERED_PS = POWERED_MS * 1.0e9;
  // The internal reset is over by the end of the wait after power-on.
  localparam real POWER_ON_MS = ${powerOn} / 1.0e9;
  localparam real CAUGHT_UP_MS = POWERED_MS < POWER_ON_MS + 1 ? POWERED_MS : POWER_ON_MS + 1;

  real next_edge = 0.0;
  initial begin : oscillator
    integer clocks_caught_up;
    #(PS);
    // What the internal reset did before time 0 is caught up with at a picosecond an edge.
    clocks_caught_up = 0;
    while (busy != 0 && clocks_caught_up + 1 <= FOSC * CAUGHT_UP_MS / 1000.0) begin
      #(PS) osc = 1'b1;
      #(PS) osc = 1'b0;
      clocks_caught_up = clocks_caught_up + 1;
    end
    forever begin
      if (!oscillates) begin
        wait (oscillates);
        next_edge = $realtime;
      end
      next_edge = next_edge + 500.0 * stretch_ppm / FOSC;
      #(next_edge > $realtime + PS ? next_edge - $realtime : PS) if (oscillates) osc = !osc;
    end
  end

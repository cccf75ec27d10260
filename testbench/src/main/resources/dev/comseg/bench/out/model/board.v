  // ---- The board

  localparam CHIPS = ${chips};

  // The levels of all lines travel together in one word. These are its bits.
  localparam LINES = ${lines};
${masks}
  localparam [LINES-1:0] CLOCKS = E | WRB | RDB | SCL;

${unbonded}  wire [LINES-1:0] outside = ${outside};

  // The lines as the chips have them.
  reg [LINES-1:0] host = IDLE;
  // The instant of the change that is being judged.
  reg signed [63:0] now = 0;
  // The lines that were x or z until this instant. They keep their last level.
  reg [LINES-1:0] unknown = 0;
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

  real next_edge;
  reg signed [63:0] edge_in;
  initial begin
    #1;
    // What the internal reset did before time 0 is caught up with at a picosecond an edge.
    while (osc || (busy != 0 && $time * 0.5e12 / FOSC < POWERED_PS)) #1 osc = !osc;
    next_edge = 0.0;
    forever begin
      if (!oscillates) begin
        wait (oscillates);
        next_edge = $time;
      end
      next_edge = next_edge + 0.5e6 * stretch_ppm / FOSC;
      edge_in = next_edge - $time;
      #(edge_in > 0 ? edge_in : 64'd1) if (oscillates) osc = !osc;
    end
  end

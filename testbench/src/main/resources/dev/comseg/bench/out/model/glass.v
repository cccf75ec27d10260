  // ---- The glass: frames from the COM and SEG pins alone

  localparam COLUMNS = ${columns}, IS_GRAPHIC = ${isGraphic};
  localparam WIDTH = ${width}, HEIGHT = ${height}, CELL_WIDTH = 5, CELL_HEIGHT = 8, TALL_CELL = 11;
  localparam HAS_TALL_FONT = ${hasTallFont}, HAS_ICONS = ${hasIcons};
  // The icon line, if there is one, is the last COM line.
  localparam COMS = ${coms}, SEGS = ${segs};
  // A line is shifted in while the one before it shows, from settings taken a little earlier still.
  localparam STALE_LINES = 3;
  // More than two of the longest lines.
  localparam STANDSTILL_CLOCKS = 3000;

  wire [COMS*CHIPS-1:0] lines_selected = ${selected};
  wire [SEGS*CHIPS-1:0] segments = ${segments};

  // For each controller: the frame that is being scanned, and the last whole one.
  reg [SEGS-1:0] growing [0:COMS*CHIPS-1];
  reg [SEGS-1:0] whole [0:COMS*CHIPS-1];
  reg [COMS*CHIPS-1:0] whole_lines = 0;
  // How often COM has moved on; and that count as the whole frame began, and from which it is fresh.
  integer line_count [0:CHIPS-1];
  integer whole_from [0:CHIPS-1];
  integer fresh_from [0:CHIPS-1];

  task picture_changes(input integer chip);
    fresh_from[chip] = line_count[chip] + STALE_LINES;
  endtask

  genvar scanned;
  generate
    for (scanned = 0; scanned < CHIPS; scanned = scanned + 1) begin : scan
      wire [COMS-1:0] lines = lines_selected[COMS*scanned +: COMS];
      wire [SEGS-1:0] dots = segments[SEGS*scanned +: SEGS];
      reg [COMS-1:0] last_lines = 0, first_lines = 0, growing_lines = 0;
      reg upwards = 1'b0, jumps_back;
      integer first_line = 0, line;

      initial begin
        line_count[scanned] = 0;
        whole_from[scanned] = -1;
        fresh_from[scanned] = STALE_LINES;
      end

      always @(negedge busy[scanned]) picture_changes(scanned);

      // The scan may run either way, so a frame ends where it jumps against its direction.
      initial forever begin
        #(PS);
        if (lines != last_lines && lines != 0) begin
          line_count[scanned] = line_count[scanned] + 1;
          jumps_back = (lines > last_lines) != upwards && line_count[scanned] - first_line > 1;
          // A frame that began elsewhere was cut short by a change of mode.
          if (jumps_back && last_lines != 0 && lines == first_lines) begin
            for (line = 0; line < COMS; line = line + 1)
              whole[COMS*scanned+line] = growing[COMS*scanned+line];
            whole_lines[COMS*scanned +: COMS] = growing_lines;
            whole_from[scanned] = first_line;
          end
          if (jumps_back || last_lines == 0) begin
            growing_lines = 0;
            first_lines = lines;
            first_line = line_count[scanned];
          end
          upwards = lines > last_lines;
          growing_lines = growing_lines | lines;
        end
        last_lines = lines;
        for (line = 0; line < COMS; line = line + 1) if (lines[line]) growing[COMS*scanned+line] = dots;
        @(lines or dots);
      end
    end
  endgenerate

  // The picture, with the icons in a row after the last.
  localparam ICON_ROW = HEIGHT > TALL_CELL ? HEIGHT : TALL_CELL;
  reg [WIDTH-1:0] picture [0:ICON_ROW];
  // Variables, so that a compiler does not unroll the loops that print.
  integer rows = ${rows}, columns = COLUMNS, width = WIDTH;
  reg [CHIPS-1:0] stands_still = 0;
  reg showing = 1'b0;

  // Prints the screen. It first waits, if need be, for a frame with all that has been written.
  task show;
    begin
      showing = 1'b1;
      wait (!showing);
    end
  endtask

  // The work is here, since a simulator may copy a task into its caller, delays and all.
  initial forever begin : take_picture
    integer chip, wanted, last_count, still_for;
    wait (showing);
    // A change of this very instant has yet to reach the chips.
    #(SETTLING * PS);
    for (chip = 0; chip < CHIPS; chip = chip + 1) begin
      while (busy[chip] && oscillates && (host & RESETB) != 0) @(osc or oscillates);
      wanted = fresh_from[chip];
      still_for = 0;
      while (whole_from[chip] < wanted && oscillates && still_for < 2 * STANDSTILL_CLOCKS) begin
        last_count = line_count[chip];
        @(osc or oscillates);
        still_for = line_count[chip] == last_count ? still_for + 1 : 0;
      end
      stands_still[chip] = whole_from[chip] < wanted;
    end
    print_screen;
    showing = 1'b0;
  end

  // Lays so many dots of a row on one COM line, and on the SEG lines from one on.
  task track(input integer y, input integer x, input integer count, input integer chip, input integer com, input integer seg);
    integer i;
    for (i = 0; i < count; i = i + 1) begin
      if (!supplied[chip] || !oscillates) picture[y][x+i] = 1'b0;
      else if (stands_still[chip]) picture[y][x+i] = lines_selected[COMS*chip+com] && segments[SEGS*chip+seg+i];
      else picture[y][x+i] = whole_lines[COMS*chip+com] && whole[COMS*chip+com][seg+i];
    end
  endtask

  task print_screen;
    integer y, row, column, length;
    reg tall;
    reg [32*COLUMNS-1:0] text;
    begin
${tracks}
      tall = HAS_TALL_FONT && !stands_still[0] && whole_lines[COMS-1:0] == (1 << TALL_CELL) - 1;
      $display("%0s: the screen at %0.3f ms", name, $realtime / 1.0e6);
      if (HAS_ICONS && picture[ICON_ROW] != 0) begin
        print_dots(picture[ICON_ROW]);
        $display;
      end
      for (y = 0; y < (tall ? ICON_ROW : HEIGHT); y = y + 1) begin
        if (y > 0 && y % CELL_HEIGHT == 0 && !IS_GRAPHIC && !tall) $display;
        print_dots(picture[y]);
      end
      for (row = 0; row < rows && !IS_GRAPHIC; row = row + 1) begin
        length = 0;
        for (column = 0; column < columns; column = column + 1) begin
          text[32*column +: 32] = tall && row % 2 ? " " : character_at(row, column, tall);
          if (text[32*column +: 32] != " ") length = column + 1;
        end
        $write("row %0d  \"", row + 1);
        for (column = 0; column < length; column = column + 1) $write("%0s", text[32*column +: 32]);
        $display("\"");
      end
${whyDark}    end
  endtask

  task print_dots(input [WIDTH-1:0] dots);
    integer x;
    begin
      for (x = 0; x < width; x = x + 1) begin
        if (x > 0 && x % CELL_WIDTH == 0 && !IS_GRAPHIC) $write(" ");
        $write("%c", dots[x] ? "#" : ".");
      end
      $display;
    end
  endtask

  localparam [31:0] NO_GLYPH = ${noGlyph};

  // Returns the UTF-8 of what a cell shows, with or without an underline cursor.
  function [31:0] character_at(input integer row, input integer column, input tall);
    reg [54:0] dots, cursor;
    integer x, y, attempt;
    begin
      dots = 0;
      for (y = 0; y < (tall ? TALL_CELL : CELL_HEIGHT); y = y + 1)
        for (x = 0; x < CELL_WIDTH; x = x + 1)
          dots[54-CELL_WIDTH*y-x] = picture[CELL_HEIGHT*row+y][CELL_WIDTH*column+x];
      cursor = tall ? 55'h1f : 55'h1f << CELL_WIDTH * (TALL_CELL - CELL_HEIGHT);
      character_at = NO_GLYPH;
      for (attempt = 0; attempt < 2 && character_at == NO_GLYPH; attempt = attempt + 1) begin
        character_at = glyph(dots, 8'd1 << {tall, font_table[1:0]});
        if ((dots & cursor) == cursor) dots = dots & ~cursor;
      end
    end
  endfunction

  // The dots are 11 rows of 5. Of the font's bits, 0 to 3 are the tables in 5 x 8, and 4 to 7 in 5 x 10.
  function [31:0] glyph(input [54:0] dots, input [7:0] font);
    /* verilator no_inline_task */
    begin
      glyph = NO_GLYPH;
      case (dots)
${glyphs}        default: ;
      endcase
    end
  endfunction

  // It shifts as SCL rises, and its outputs take the last eight bits as RCLK rises.
  reg [7:0] shifted = 0;

  task follow_adapter(input [LINES-1:0] levels, input [LINES-1:0] changed);
    begin
      if ((changed & levels & SCL) != 0) shifted = {shifted, (levels & SDI) != 0};
      if ((changed & levels & RCLK) != 0) put(shifted, 8'h00);
    end
  endtask

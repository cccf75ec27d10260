  // Returns the number of the execution time that a transfer starts, or 0 for none.
  function integer execution_of(input [7:0] mode, input data, input read, input [7:0] value);
    case (mode)
${rows}      default: execution_of = 0;
    endcase
  endfunction

  // At the datasheet's oscillator.
  function signed [63:0] nominal_time(input integer execution);
    case (execution)
${times}      default: nominal_time = 0;
    endcase
  endfunction

  task write_execution(input integer execution);
    case (execution)
${causes}      default: ;
    endcase
  endtask

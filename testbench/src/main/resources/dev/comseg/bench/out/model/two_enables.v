  // E1 and E2 become one strobe and two selects.
  wire e = e1 | e2;
  reg csb = 1'b0, cs2 = 1'b0;
  initial forever @(e1 or e2) if (e1 || e2) {csb, cs2} = {e1 !== 1'b1, e2 !== 1'b1};

  initial begin : ${block}
    localparam ${words} = {
${lines}
    };
    integer ${i};
    for (${i} = 0; ${i} < ${count}; ${i} = ${i} + 1)
      ${ram}[${first}${i}] = ${words}[${stride} * (${last} - ${i}) +: ${width}];
  end

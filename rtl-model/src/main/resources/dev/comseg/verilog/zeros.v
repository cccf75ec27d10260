  initial begin : ${block}
    integer ${i};
    for (${i} = 0; ${i} < ${count}; ${i} = ${i} + 1) ${ram}[${i}] = ${width}'d0;
  end

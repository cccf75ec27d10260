module firmware {
  requires dev.comseg.testbench;
}

package dev.comseg.rtl;

import dev.comseg.netlist.Net;

/** A named signal that can be used before its driver is described, as feedback needs. */
public final class Wire extends Signal {
  private final Net net;
  private final Elaboration elaboration;

  Wire(Net net, Elaboration elaboration) {
    super(net);
    this.net = net;
    this.elaboration = elaboration;
  }

  /** Connects the wire's one driver. */
  public void drive(Signal value) {
    elaboration.drive(net, asWide(value, "drive"));
  }
}

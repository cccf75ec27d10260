package dev.comseg.rtl;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Statement;

/** Flip-flops. As a signal, a register is its present value; it keeps that unless it is set. */
public final class Register extends Signal {
  private final Net net;
  private final ProcessDraft process;

  Register(Net net, ProcessDraft process) {
    super(net);
    this.net = net;
    this.process = process;
  }

  /**
   * Gives the value that the register takes at the next clock edge, if the enclosing {@link
   * Scope#when} conditions hold. Where several calls apply, the last wins.
   */
  public void set(Signal value) {
    process.assign(new Statement.Assign(net, asWide(value, "set")));
  }

  /** As {@link #set(Signal)}, with a constant. */
  public void set(long value) {
    set(like(value));
  }
}

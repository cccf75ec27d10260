package dev.comseg.netlist;

import java.util.List;

/** The word that a memory holds at an address. */
public final class RamRead implements Expr {
  private final Ram ram;
  private final List<Expr> address;

  public RamRead(Ram ram, Expr address) {
    this.ram = ram;
    this.address = List.of(address);
  }

  public Ram ram() {
    return ram;
  }

  public Expr address() {
    return address.get(0);
  }

  @Override
  public int width() {
    return ram.width();
  }

  @Override
  public List<Expr> operands() {
    return address;
  }
}

package dev.comseg.netlist;

/** The circuit that carries a value safely from one clock to another. */
public enum Synchroniser {
  /** One bit, straight from a flip-flop, into a flip-flop that feeds nothing but another. */
  TWO_FLIP_FLOPS("two flip-flops"),

  /** Several bits through two flip-flops each, used only when two samples in a row are equal. */
  EQUAL_SAMPLES("two flip-flops, and equal samples"),

  /** A value that changes only with a request, and is read only when that has been synchronised. */
  HANDSHAKE("handshake"),

  /** A memory's word, at an address of the reader's, straight into the port's register. */
  RAM_PORT("dual-port RAM"),

  /**
   * None is possible, since the reader's clock is a strobe that ticks only with the bus. The bus's
   * timing must keep the edges apart.
   */
  BUS_TIMING("bus timing"),

  /** None, though the reader's clock runs freely, and so will sooner or later meet a change. */
  BARE("BARE");

  private final String text;

  Synchroniser(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }
}

package dev.comseg.bench.drive.wiring;

import dev.comseg.waves.io.BadInputException;

/** No wiring fits some channels, or more than one does. */
public final class UndecidedWiring extends BadInputException {
  private final String reason;
  private final boolean isTie;

  UndecidedWiring(String source, String reason, boolean isTie) {
    super(source, reason);
    this.reason = reason;
    this.isTie = isTie;
  }

  /** Returns the message without the source's name. */
  public String reason() {
    return reason;
  }

  /** Whether two fit, as opposed to none. */
  public boolean isTie() {
    return isTie;
  }
}

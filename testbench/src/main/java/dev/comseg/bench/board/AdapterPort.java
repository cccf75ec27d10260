package dev.comseg.bench.board;

import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.bus.Lines;

/** The wires from an adapter's outputs to the display. */
final class AdapterPort implements Adapter.Port {
  private final Connector connector;
  private final Pads pads;
  private final AdapterPins pins;
  private int outputs;

  AdapterPort(Connector connector, Pads pads, AdapterPins pins, int atPowerOn) {
    this.connector = connector;
    this.pads = pads;
    this.pins = pins;
    outputs = atPowerOn;
  }

  @Override
  public void put(int next, int weak) {
    outputs = next;
    // All pins switch together, so neither the old nor the new zeros fight the chip in between.
    connector.release(Lines.DB_HIGH);
    connector.drive(AdapterPins.LINES, pins.toLines(next));
    connector.release(pins.toLines(weak) & Lines.DB_HIGH);
  }

  @Override
  public int levels() {
    return pins.toOutputs(pads.levels() & Lines.DB_HIGH)
        | (outputs & ~pins.toOutputs(Lines.DB_HIGH));
  }

  @Override
  public void pullSdaLow(boolean low) {
    pads.adapterPullsSda(low);
  }
}

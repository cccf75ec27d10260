package dev.comseg.bench.profile;

import dev.comseg.bench.Bus;
import dev.comseg.bench.bus.Lines;
import dev.comseg.sim.Probe;

/**
 * The bus interface of a controller, which all chips build from the same blocks.
 *
 * @param valid the coming latching edge completes a byte
 * @param refused the chip is too busy to take that byte
 * @param midByte on a parallel bus, the next nibble is a low half; on a serial one, the next bit is
 *     the last
 * @param answer the levels that the chip would drive on DB, or on SDA
 * @param answering which of those lines it drives
 */
public record BusProbes(
    Probe valid,
    Probe isData,
    Probe isRead,
    Probe data,
    Probe refused,
    Probe midByte,
    Probe answer,
    Probe answering) {
  static BusProbes of(Site site) {
    Bus bus = site.spec().bus();
    String pad = bus == Bus.I2C ? "sda" : "db";
    return new BusProbes(
        site.probe("bus.valid"),
        site.probe("bus.is_data"),
        site.probe("bus.is_read"),
        site.probe("bus.data"),
        site.probe("decoder.refused"),
        site.probe(Lines.isSerial(bus) ? "bus.serial.last_bit" : "bus.parallel.low_half"),
        site.probe(pad + "_out"),
        site.probe(pad + "_oe"));
  }
}

package dev.comseg.bench.drive.firmware;

import dev.comseg.bench.run.LiveOptions;

/** How to run firmware: for how long, on which clock, and with what on its other pins. */
public record FirmwareOptions(LiveOptions live, long hertz, InputVoltages inputs) {}

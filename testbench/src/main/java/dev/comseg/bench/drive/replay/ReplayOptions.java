package dev.comseg.bench.drive.replay;

import dev.comseg.bench.drive.script.Script;
import org.jspecify.annotations.Nullable;

/**
 * How to play a capture.
 *
 * @param before brings the chip to the state in which the capture starts
 * @param patient hold each write back until the chip is ready
 */
public record ReplayOptions(
    ReadOptions reading, @Nullable Script before, boolean fromPowerOn, boolean patient) {}

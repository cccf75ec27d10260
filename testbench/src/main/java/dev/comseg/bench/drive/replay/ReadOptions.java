package dev.comseg.bench.drive.replay;

import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * How to read a capture.
 *
 * @param map assignments of the form PIN=CHANNEL
 * @param samplePeriod in picoseconds, or 0 to take the file's
 * @param progress gets the share of the file that a pass has read
 */
public record ReadOptions(List<String> map, long samplePeriod, DoubleConsumer progress) {}

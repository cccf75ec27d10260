package dev.comseg.bench.run;

import java.util.List;

/**
 * How a live driver, firmware or hardware, is run. Time 0 is power-on.
 *
 * @param map assignments of the form PIN=NAME
 * @param startDelay picoseconds from power-on until the driver starts
 * @param duration picoseconds for which it then runs
 * @param patient whether each write is held until the chip is ready
 */
public record LiveOptions(List<String> map, long startDelay, long duration, boolean patient) {}

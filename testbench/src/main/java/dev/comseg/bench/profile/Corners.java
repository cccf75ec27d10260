package dev.comseg.bench.profile;

import java.util.List;

/**
 * What a sweep tries.
 *
 * @param supplies one for each column of the AC tables
 */
public record Corners(List<Double> supplies, FoscRange oscillators) {}

package dev.comseg.bench.script;

import java.util.function.Consumer;

/**
 * A statement, ready to run. Its size is known beforehand, so that too long a script is refused at
 * once and not after an hour.
 *
 * @param work about how many bus transfers it costs
 * @param time how long it waits, in picoseconds
 */
record Step(long line, double work, double time, Consumer<Session> action) {}

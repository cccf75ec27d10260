package dev.comseg.sim;

/** The ways to run a design. All give the same values at the same times. */
public enum Engine {
  /** Turns the design into JVM bytecode. */
  COMPILED,
  /** Walks the netlist as it was described: slow, and plain enough to trust. */
  INTERPRETED,
  /** Lowers the design to gates and flip-flops, and evaluates those, without delays. */
  GATES
}

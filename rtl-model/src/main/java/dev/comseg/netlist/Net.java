package dev.comseg.netlist;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named signal. */
public final class Net implements Expr {
  /** Where a net's value comes from. */
  public enum Kind {
    /** From outside the design. It starts at 0. */
    INPUT,
    /** From its driver, at all times. */
    WIRE,
    /** From the one process that assigns it; in an imported design, from any of several. */
    REGISTER
  }

  /** The side of its scope on which a net was declared. Any scope may read any net regardless. */
  public enum Port {
    NONE,
    /** An input of the design, or a wire that is driven from the enclosing scope. */
    IN,
    OUT
  }

  private final String scope;
  private final String name;
  private final int width;
  private final Kind kind;
  private final Port port;
  private final BigInteger initial;
  private List<Expr> driver = List.of();
  private @Nullable String crossing;
  private boolean oscillator;
  private int lowestIndex;

  private Net(String scope, String name, int width, Kind kind, Port port, BigInteger initial) {
    this.scope = scope;
    this.name = name;
    this.width = width;
    this.kind = kind;
    this.port = port;
    this.initial = initial;
  }

  public static Net input(String scope, String name, int width) {
    return new Net(scope, name, width, Kind.INPUT, Port.IN, BigInteger.ZERO);
  }

  /** Makes a wire that has yet to be given its driver. */
  public static Net wire(String scope, String name, int width, Port port) {
    return new Net(scope, name, width, Kind.WIRE, port, BigInteger.ZERO);
  }

  public static Net register(String scope, String name, int width, BigInteger initial) {
    return new Net(scope, name, width, Kind.REGISTER, Port.NONE, initial);
  }

  /** Makes a net like this one, for another netlist, in which a wire has yet to get its driver. */
  public Net undrivenCopy() {
    Net copy = new Net(scope, name, width, kind, port, initial);
    copy.crossing = crossing;
    copy.oscillator = oscillator;
    return copy;
  }

  /** Returns the dotted path of the scope, from the design's name down. */
  public String scope() {
    return scope;
  }

  public String name() {
    return name;
  }

  public String path() {
    return scope + "." + name;
  }

  @Override
  public int width() {
    return width;
  }

  public Kind kind() {
    return kind;
  }

  public Port port() {
    return port;
  }

  /** Returns a register's value at power-on and under reset. */
  public BigInteger initial() {
    return initial;
  }

  public Expr driver() {
    return driver.get(0);
  }

  /** Gives a wire its driver, while the netlist is being made. */
  public void drive(Expr value) {
    driver = List.of(value);
  }

  @Override
  public List<Expr> operands() {
    return driver;
  }

  /** Whether this wire is declared to carry a value from one clock domain into another. */
  public boolean isCrossing() {
    return crossing != null;
  }

  /** Returns what makes the declared crossing safe. */
  public String safeguard() {
    return Objects.requireNonNull(crossing);
  }

  /** Declares a wire to be a crossing, while the netlist is being made. */
  public void declareCrossing(String safeguard) {
    crossing = safeguard;
  }

  /** Whether this input is declared to carry a clock that never pauses. */
  public boolean isOscillator() {
    return oscillator;
  }

  /** Declares an input to be such a clock, while the netlist is being made. */
  public void declareOscillator() {
    oscillator = true;
  }

  /** Returns the number of the lowest bit in the source: 4 for Verilog's {@code db[7:4]}. */
  public int lowestIndex() {
    return lowestIndex;
  }

  /** Numbers an imported port's bits, while the netlist is being made. */
  public void numberFrom(int index) {
    lowestIndex = index;
  }

  @Override
  public String toString() {
    return path();
  }
}

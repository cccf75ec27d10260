package dev.comseg.rtl;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.TwoWayPin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named block of a design: a scope in the waveform, and a module in the Verilog. A block may read
 * any signal that it is handed, but drives only what it declared.
 */
public final class Scope {
  private static final int DEEPEST_MEMORY = 1 << 20;

  private final Elaboration elaboration;
  private final String path;
  private final @Nullable Domain domain;

  Scope(Elaboration elaboration, String path, @Nullable Domain domain) {
    this.elaboration = elaboration;
    this.path = path;
    this.domain = domain;
  }

  /** Opens a block inside this one, on the same clock. */
  public Scope child(String name) {
    return new Scope(elaboration, elaboration.openScope(path, name), domain);
  }

  /** Returns this same block, with the clock that registers declared through the result get. */
  public Scope on(Domain clock) {
    return new Scope(elaboration, path, clock);
  }

  /** Returns the clock that {@link #on} gave. */
  public Domain domain() {
    if (domain == null) {
      throw new ElaborationException(
          path + " has no clock", "Declare its state through scope.on(Domain.rising(clock))");
    }
    return domain;
  }

  /** Declares an input: of the design in the top scope, and elsewhere one to {@link #connect}. */
  public Signal input(String name, int width) {
    return new Signal(declareInput(name, width));
  }

  /**
   * Declares an input that carries a free-running clock, as opposed to a strobe. On an FPGA it ends
   * the power-on reset, and a value that crosses into it should have a synchroniser.
   */
  public Signal oscillator(String name) {
    Net net = declareInput(name, 1);
    net.declareOscillator();
    return new Signal(net);
  }

  /** Drives one of this block's inputs, from the block around it. */
  public void connect(String input, Signal value) {
    Net net = elaboration.find(path, input);
    if (net.kind() != Net.Kind.WIRE || net.port() != Net.Port.IN) {
      throw new ElaborationException(
          net + " is not an input of an inner block", "Connect only what child.input(..) declared");
    }
    new Wire(net, elaboration).drive(value);
  }

  /** Declares an output. */
  public Signal output(String name, Signal value) {
    return new Signal(declareDriven(name, value, Net.Port.OUT));
  }

  /** Declares an output whose driver comes later, so that all pins can stand in one place. */
  public Wire output(String name, int width) {
    return new Wire(elaboration.declare(Net.wire(path, name, width, Net.Port.OUT)), elaboration);
  }

  /** Declares a two-way pin. */
  public Pad pad(String name, int width) {
    Net in = declareInput(name + "_in", width);
    Net out = elaboration.declare(Net.wire(path, name + "_out", width, Net.Port.OUT));
    Net enable = elaboration.declare(Net.wire(path, name + "_oe", width, Net.Port.OUT));
    elaboration.declare(path, new TwoWayPin(name, in, out, enable));
    return new Pad(new Signal(in), new Wire(out, elaboration), new Wire(enable, elaboration));
  }

  /** Returns the signal that this block declared under a name. */
  public Signal signal(String name) {
    return new Signal(elaboration.find(path, name));
  }

  /** Names a value, so that it shows in waveforms and in the Verilog. That costs no speed. */
  public Signal wire(String name, Signal value) {
    return new Signal(declareDriven(name, value, Net.Port.NONE));
  }

  /** Declares a wire whose driver comes later. */
  public Wire wire(String name, int width) {
    return new Wire(elaboration.declare(Net.wire(path, name, width, Net.Port.NONE)), elaboration);
  }

  /** Declares a register that is 0 at power-on and under reset. */
  public Register register(String name, int width) {
    return register(name, width, 0);
  }

  /** Declares a register with its value at power-on and under reset. */
  public Register register(String name, int width, long resetValue) {
    return register(name, width, BigInteger.valueOf(resetValue));
  }

  /** Declares a register with its value at power-on and under reset. */
  public Register register(String name, int width, BigInteger resetValue) {
    BigInteger initial = Widths.fitting(resetValue, width, path + "." + name);
    Net net = elaboration.declare(Net.register(path, name, width, initial));
    ProcessDraft process = elaboration.process(path, domain().clocking);
    process.own(net);
    return new Register(net, process);
  }

  /** Declares a memory that holds zeros at power-on. Reset does not clear it. */
  public Memory memory(String name, int depth, int width) {
    List<BigInteger> zeros = Collections.nCopies(validDepth(name, depth), BigInteger.ZERO);
    return new Memory(
        elaboration.declare(new Ram(path, name, width, zeros)),
        elaboration.process(path, domain().clocking));
  }

  /** Declares a read-only memory. */
  public Memory rom(String name, int width, long... contents) {
    List<BigInteger> words = new ArrayList<>(validDepth(name, contents.length));
    String owner = path + "." + name;
    for (long word : contents) {
      words.add(Widths.fitting(BigInteger.valueOf(word), width, owner));
    }
    return new Memory(elaboration.declare(new Ram(path, name, width, words)), null);
  }

  /** Makes what the body sets and writes depend on a one-bit condition. */
  public When when(Signal condition, Runnable body) {
    return new When(elaboration.statements, path, condition, body);
  }

  /**
   * Brings one bit from another clock domain through two flip-flops, so that the first has a whole
   * cycle to settle. The result follows two edges late.
   */
  public Signal synchronise(String name, Signal bit) {
    bit.oneBit("A synchroniser's input");
    Register first = register(name + "_meta", 1);
    Register second = register(name, 1);
    first.set(crossing(name + "_async", bit, "two flip-flops"));
    second.set(first);
    return second;
  }

  /**
   * Names a value from another clock domain that is safe to read directly. It adds no logic.
   *
   * @param safeguard why it is safe; the list of crossings and the Verilog quote it
   */
  public Signal crossing(String name, Signal value, String safeguard) {
    Net net = declareDriven(name, value, Net.Port.NONE);
    net.declareCrossing(safeguard);
    return new Signal(net);
  }

  private Net declareInput(String name, int width) {
    boolean top = path.indexOf('.') < 0;
    return elaboration.declare(
        top ? Net.input(path, name, width) : Net.wire(path, name, width, Net.Port.IN));
  }

  private Net declareDriven(String name, Signal value, Net.Port port) {
    Net net = elaboration.declare(Net.wire(path, name, value.width(), port));
    net.drive(value.expr);
    return net;
  }

  private int validDepth(String name, int depth) {
    if (depth < 1 || depth > DEEPEST_MEMORY) {
      throw new ElaborationException(
          path + "." + name + " has " + depth + " words", "Give it 1 to " + DEEPEST_MEMORY);
    }
    return depth;
  }
}

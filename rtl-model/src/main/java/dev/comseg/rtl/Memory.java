package dev.comseg.rtl;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Words that are read at once and written on the clock of the scope that declared them. An address
 * has just enough bits for the depth; past the depth, reads give 0 and writes are dropped.
 */
public final class Memory {
  private final Ram ram;
  private final @Nullable ProcessDraft writer;

  Memory(Ram ram, @Nullable ProcessDraft writer) {
    this.ram = ram;
    this.writer = writer;
  }

  /** Adds a read port. */
  public Signal read(Signal address) {
    return new Signal(new RamRead(ram, checked(address, ram.addressWidth(), "addresses")));
  }

  /** Stores a word at the next clock edge, if the enclosing {@link Scope#when} conditions hold. */
  public void write(Signal address, Signal value) {
    if (writer == null) {
      throw new ElaborationException(
          ram.path() + " is a ROM and cannot be written", "Declare it with scope.memory(..)");
    }
    writer.add(
        new Statement.Write(
            ram,
            checked(address, ram.addressWidth(), "addresses"),
            checked(value, ram.width(), "words")),
        ram.path());
  }

  private Expr checked(Signal signal, int width, String role) {
    if (signal.width() != width) {
      throw new ElaborationException(
          "Width mismatch: "
              + ram.path()
              + " has "
              + width
              + "-bit "
              + role
              + ", but got "
              + signal,
          signal.width() < width ? "Use widen(" + width + ")" : "Use bits(" + (width - 1) + ", 0)");
    }
    return signal.expr;
  }
}

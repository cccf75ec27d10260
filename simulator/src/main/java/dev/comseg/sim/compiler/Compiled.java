package dev.comseg.sim.compiler;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;

/** A generated class, with what it was made from. */
record Compiled(
    Netlist netlist,
    @Nullable Net clock,
    BitSet watched,
    Program program,
    Attention attention,
    Class<?> type) {
  private static final int KEPT = 32;

  /** The latest first. Runs that share a class also share HotSpot's work on it. */
  private static final List<Compiled> recent = new ArrayList<>();

  @SuppressWarnings("ReferenceEquality") // comparing whole netlists would cost more than it saves
  static synchronized Compiled of(Netlist netlist, @Nullable Net clock, BitSet watched) {
    Program program = null;
    for (int i = 0; i < recent.size(); i++) {
      Compiled candidate = recent.get(i);
      if (candidate.netlist == netlist && candidate.clock == clock) {
        if (candidate.watched.equals(watched)) {
          recent.add(0, recent.remove(i));
          return candidate;
        }
        program = candidate.program;
      }
    }
    program = program == null ? new Program(netlist, clock) : program;
    Attention attention = new Attention(program, watched);
    recent.add(
        0,
        new Compiled(
            netlist,
            clock,
            (BitSet) watched.clone(),
            program,
            attention,
            define(program, attention)));
    recent.subList(Math.min(KEPT, recent.size()), recent.size()).clear();
    return recent.get(0);
  }

  private static Class<?> define(Program program, Attention attention) {
    try {
      // A hidden class is unloaded when its last simulation is gone.
      return MethodHandles.lookup()
          .defineHiddenClass(ClassEmitter.emit(program, attention), true)
          .lookupClass();
    } catch (ClassTooLargeException e) {
      throw new IllegalArgumentException(
          program.name + " is too large for one JVM class; use the interpreter", e);
    } catch (IllegalAccessException e) {
      throw new LinkageError("The generated class is in this package", e);
    }
  }
}

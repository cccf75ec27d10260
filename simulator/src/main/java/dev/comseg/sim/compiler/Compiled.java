package dev.comseg.sim.compiler;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.machine.WordLayout;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;

/** A generated class, with what it was made from. */
final class Compiled {
  private static final int KEPT = 32;
  private static final @Nullable ClassCache CACHE = ClassCache.ofThisProcess();

  /** The latest first. Runs that share a class also share HotSpot's work on it. */
  private static final List<Compiled> recent = new ArrayList<>();

  final Netlist netlist;
  final @Nullable Net clock;
  final BitSet watched;
  final WordLayout layout;
  final Class<?> type;
  private final String fingerprint;

  /** By name. */
  final Map<String, Field> fields = new HashMap<>();

  /** Null as long as the cache has served. */
  private @Nullable Program program;

  private Compiled(
      Netlist netlist,
      @Nullable Net clock,
      BitSet watched,
      String fingerprint,
      @Nullable Program program) {
    this.fingerprint = fingerprint;
    this.netlist = netlist;
    this.clock = clock;
    this.watched = (BitSet) watched.clone();
    this.program = program;
    layout = new WordLayout(netlist);
    type = define(CACHE == null ? emit() : CACHE.get(fingerprint, this::emit));
    for (Field field : type.getDeclaredFields()) {
      fields.put(field.getName(), field);
    }
  }

  @SuppressWarnings("ReferenceEquality") // comparing whole netlists would cost more than it saves
  static synchronized Compiled of(Netlist netlist, @Nullable Net clock, BitSet watched) {
    Program program = null;
    for (int i = 0; i < recent.size(); i++) {
      Compiled candidate = recent.get(i);
      if (candidate.netlist == netlist && candidate.clock == clock) {
        if (candidate.watched.equals(watched)) {
          return keep(recent.remove(i));
        }
        program = program == null ? candidate.program : program;
      }
    }
    String fingerprint = CACHE == null ? "" : Fingerprint.of(netlist, clock, watched);
    return keep(new Compiled(netlist, clock, watched, fingerprint, program));
  }

  /** Returns the class for a netlist that has just been narrowed, and so is known by its shape. */
  static synchronized @Nullable Compiled narrowed(Netlist netlist, Compiled whole, boolean make) {
    String fingerprint = Fingerprint.of(netlist, whole.clock, whole.watched);
    for (int i = 0; i < recent.size(); i++) {
      if (recent.get(i).fingerprint.equals(fingerprint)) {
        return keep(recent.remove(i));
      }
    }
    return make ? keep(new Compiled(netlist, whole.clock, whole.watched, fingerprint, null)) : null;
  }

  private static Compiled keep(Compiled latest) {
    recent.add(0, latest);
    recent.subList(Math.min(KEPT, recent.size()), recent.size()).clear();
    return latest;
  }

  private byte[] emit() {
    if (program == null) {
      program = new Program(netlist, clock);
    }
    try {
      return ClassEmitter.emit(program, new Attention(program, watched));
    } catch (ClassTooLargeException e) {
      throw new IllegalArgumentException(
          netlist.name() + " is too large for one JVM class; use the interpreter", e);
    }
  }

  private static Class<?> define(byte[] bytecode) {
    try {
      // A hidden class is unloaded when its last simulation is gone.
      return MethodHandles.lookup().defineHiddenClass(bytecode, true).lookupClass();
    } catch (IllegalAccessException e) {
      throw new LinkageError("The generated class is in this package", e);
    }
  }
}

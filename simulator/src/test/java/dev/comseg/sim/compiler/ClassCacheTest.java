package dev.comseg.sim.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.sim.RandomDesign;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kept class is used only where compiling would give the very same. */
class ClassCacheTest {
  private static final byte[] OLD = {1, 2, 3};
  private static final byte[] NEW = {4, 5};

  @TempDir File folder;

  @Test
  void servesOnlyTheSameFingerprintOfTheSameBuild() {
    ClassCache cache = new ClassCache(folder, "a");
    cache.get("design", () -> OLD);

    assertThat(new ClassCache(folder, "a").get("design", () -> NEW)).isEqualTo(OLD);
    // More keys than files, so some share one.
    for (int i = 0; i < 600; i++) {
      byte[] own = {(byte) i, (byte) (i >> 8)};
      ClassCache other = i % 2 == 0 ? cache : new ClassCache(folder, "a" + i);
      assertThat(other.get(i % 2 == 0 ? "design" + i : "design", () -> own)).isEqualTo(own);
    }
    assertThat(folder.list()).hasSizeLessThanOrEqualTo(256);
  }

  @Test
  void aDamagedFileIsReplaced() throws IOException {
    ClassCache cache = new ClassCache(folder, "a");
    cache.get("design", () -> OLD);
    Path file = folder.listFiles()[0].toPath();
    byte[] whole = Files.readAllBytes(file);

    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      for (byte[] damaged : Arrays.asList(flipped, Arrays.copyOf(whole, at))) {
        Files.write(file, damaged);
        assertThat(cache.get("design", () -> NEW)).isEqualTo(NEW);
      }
    }
    assertThat(cache.get("design", () -> OLD)).isEqualTo(NEW);
  }

  @Test
  void aFolderThatCannotBeMadeIsDoneWithout() throws IOException {
    Path file = Files.createFile(folder.toPath().resolve("file"));

    assertThat(new ClassCache(file.resolve("below").toFile(), "a").get("design", () -> NEW))
        .isEqualTo(NEW);
  }

  @Test
  void equalFingerprintsMeanEqualClasses() {
    for (int seed = 0; seed < 5; seed++) {
      Netlist one = Internals.netlistOf(RandomDesign.of(seed, 3, /* gatedClock= */ true));
      Netlist again = Internals.netlistOf(RandomDesign.of(seed, 3, /* gatedClock= */ true));

      assertThat(fingerprint(again, 0, 7)).isEqualTo(fingerprint(one, 0, 7));
      assertThat(bytecode(again)).isEqualTo(bytecode(one));
      assertThat(fingerprint(one, 1, 7)).isNotEqualTo(fingerprint(one, 0, 7));
      assertThat(fingerprint(one, 0, 8)).isNotEqualTo(fingerprint(one, 0, 7));
    }
  }

  @Test
  void everyChangeOfADesignChangesItsFingerprint() {
    Set<String> prints = new HashSet<>();
    for (int change = 0; change <= 9; change++) {
      int chosen = change;
      Design design = Design.of("top", top -> describe(top, chosen));
      prints.add(fingerprint(Internals.netlistOf(design), 0, 0));
    }

    assertThat(prints).hasSize(10);
  }

  private static void describe(Scope top, int change) {
    Signal clk = top.input("clk", 1);
    Signal enable = top.input("enable", 1);
    Domain edge = change == 1 ? Domain.falling(clk) : Domain.rising(clk);
    Scope scope = top.on(change == 2 ? edge.resetBy(enable) : edge);
    Register count = scope.register("count", change == 3 ? 71 : 70, change == 4 ? 1 : 0);
    Memory memory = scope.memory("memory", change == 5 ? 3 : 4, 1);
    Signal next = change == 6 ? count.minus(1) : count.plus(change == 7 ? 2 : 1);
    scope.when(change == 8 ? clk : enable, () -> count.set(next));
    memory.write(count.bits(1, 0), count.bit(change == 9 ? 3 : 2));
  }

  private static String fingerprint(Netlist netlist, int clock, int watchedWord) {
    BitSet watched = new BitSet();
    watched.set(watchedWord);
    return Fingerprint.of(netlist, netlist.nets().get(clock), watched);
  }

  private static byte[] bytecode(Netlist netlist) {
    Program program = new Program(netlist, netlist.nets().get(0));
    return ClassEmitter.emit(program, new Attention(program, new BitSet()));
  }
}

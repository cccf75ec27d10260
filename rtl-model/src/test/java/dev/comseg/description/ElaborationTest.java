package dev.comseg.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.comseg.netlist.Crossings;
import dev.comseg.netlist.Crossings.Crossing;
import dev.comseg.netlist.Internals;
import dev.comseg.rtl.BitPattern;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.ElaborationException;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each mistake is refused with the user's line, the signal and the fix. */
class ElaborationTest {
  private static Design describe(Consumer<Scope> description) {
    return Design.of("top", top -> description.accept(top.on(Domain.rising(top.input("clk", 1)))));
  }

  private static void refused(Consumer<Scope> description, String... phrases) {
    assertThatThrownBy(() -> describe(description))
        .isInstanceOf(ElaborationException.class)
        .hasMessageStartingWith("ElaborationTest.java:")
        .hasMessageContainingAll(phrases);
  }

  private static int thisLine() {
    return new Throwable().getStackTrace()[1].getLineNumber();
  }

  @Test
  void widthMismatchNamesBothSignalsAndTheLine() {
    int line = thisLine() + 2;
    refused(
        top -> top.register("r", 8).set(top.input("a", 4)),
        ".java:" + line + ":",
        "top.r (8 bits) and top.a (4 bits)",
        "widen(8)");
    refused(top -> top.input("a", 4).plus(1).and(top.input("b", 5)), "expression of top.a");
    refused(top -> top.memory("m", 100, 8).read(top.input("a", 8)), "top.m", "bits(6, 0)");
    refused(top -> top.when(top.input("a", 2), () -> {}), "top.a (2 bits)", "bit(..)");
    refused(top -> BitPattern.of("01--").matches(top.input("a", 8)), "01--", "top.a");
  }

  @Test
  void numberMustFit() {
    refused(top -> top.input("a", 4).is(16), "16 does not fit the 4 bits of top.a", "5 bits");
    refused(top -> top.register("r", 2, 4), "top.r");
    refused(top -> top.input("a", 4).plus(-1), "unsigned");
    refused(top -> top.input("a", 4).bits(4, 0), "3..0");
  }

  @Test
  void missingDriverPointsAtTheDeclaration() {
    int line = thisLine() + 1;
    refused(top -> top.wire("w", 3), ".java:" + line + ":", "top.w has no driver", "drive(..)");
    refused(top -> top.register("r", 3), "top.r has no driver", "set(..)");
    refused(top -> top.child("inner").input("a", 1), "top.inner.a", "connect(\"a\", ..)");
  }

  @Test
  void doubleDriverNamesBothLines() {
    int line = thisLine() + 4;
    refused(
        top -> {
          Wire w = top.wire("w", 1);
          w.drive(Signal.LOW);
          w.drive(Signal.HIGH);
        },
        ".java:" + (line + 1) + ": top.w has two drivers",
        "also driven at ElaborationTest.java:" + line);
    refused(
        top -> {
          Register r = top.register("r", 1);
          r.set(0);
          r.set(1);
        },
        "top.r has two drivers");
  }

  @Test
  void registerIsDrivenOnlyByItsOwnScope() {
    refused(
        top -> {
          Register r = top.child("inner").register("r", 1);
          top.when(top.input("a", 1), () -> r.set(1));
        },
        "top.inner.r is driven from a when(..) of another scope");
  }

  @Test
  void wireUnderWhenWouldBeALatch() {
    refused(
        top -> {
          Wire w = top.wire("w", 1);
          top.when(top.input("a", 1), () -> w.drive(Signal.HIGH));
        },
        "top.w",
        "select(a, b)");
  }

  @Test
  void combinationalLoopIsListed() {
    refused(
        top -> {
          Wire a = top.wire("a", 1);
          a.drive(top.wire("b", a.not()));
        },
        "top.a <- top.b <- top.a",
        "register");
  }

  @Test
  void namesAreUniqueAndPlain() {
    refused(top -> top.input("clk", 1), "top.clk is already declared");
    refused(top -> top.input("a b", 1), "cannot be a name");
  }

  @Test
  void signalOfAnotherDesignIsRefused() {
    List<Signal> leaked = new ArrayList<>();
    describe(top -> leaked.add(top.input("a", 1)));
    refused(top -> top.output("b", leaked.get(0)), "belongs to another design");
  }

  private static Register toggleOnAnotherClock(Scope top) {
    Register far = top.on(Domain.rising(top.input("other", 1))).register("far", 1);
    far.set(far.not());
    return far;
  }

  @Test
  void undeclaredCrossingIsAnError() {
    refused(
        top -> top.register("near", 1).set(toggleOnAnotherClock(top)),
        "top.far changes on top.other, but top reads it on top.clk",
        "synchronise");
  }

  @Test
  void declaredCrossingIsListedWithItsSafeguard() {
    Design design = describe(top -> top.synchronise("near", toggleOnAnotherClock(top)));

    assertThat(Crossings.of(Internals.netlistOf(design)))
        .extracting(Crossing::signal, Crossing::fromClock, Crossing::toClock, Crossing::safeguard)
        .containsExactly(tuple("top.near_async", "top.other", "top.clk", "two flip-flops"));
  }

  @Test
  void bothEdgesOfAClockAreOneDomain() {
    Design design =
        describe(
            top -> {
              Register early = top.register("early", 1);
              early.set(early.not());
              Signal inverted = top.wire("inverted", top.signal("clk").not());
              top.on(Domain.rising(inverted)).register("late", 1).set(early);
            });

    assertThat(Crossings.of(Internals.netlistOf(design))).isEmpty();
  }

  @Test
  void patternReadsFieldsOfNumbers() {
    BitPattern pattern = BitPattern.of("01-a_aab1");

    assertThat(pattern.matches(0b0111_0101)).isTrue();
    assertThat(pattern.matches(0b0111_0100)).isFalse();
    assertThat(pattern.field(0b0111_0101, 'a')).isEqualTo(0b101);
  }
}

package dev.comseg.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.ElaborationException;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Makes each mistake in the table of docs/hardware-api.md, in a design with a running counter. */
class ElaborationErrorsTest {
  private static final Page REFERENCE = Page.read(Page.ROOT.resolve("docs/hardware-api.md"));

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void theTableQuotesTheMessage(String words, BiConsumer<Scope, Register> mistake) {
    assertThatThrownBy(() -> Design.of("top", top -> mistake.accept(top, counterIn(top))))
        .isInstanceOf(ElaborationException.class)
        .hasMessageStartingWith("ElaborationErrorsTest.java:")
        .hasMessageContaining(words);
    assertThat(REFERENCE.text()).contains("| `" + words + "` |");
  }

  static List<Arguments> mistakes() {
    return List.of(
        row("Width mismatch", (top, count) -> count.plus(Signal.HIGH)),
        row("does not fit", (top, count) -> count.is(8)),
        row("is one bit, but got", (top, count) -> top.when(count, () -> count.set(0))),
        row("has no clock", (top, count) -> top.register("other", 1)),
        row("needs a name", (top, count) -> Domain.rising(count.bit(0))),
        row("has no driver", (top, count) -> top.wire("open", 1)),
        row("has two drivers", (top, count) -> count.set(0)),
        row(
            "is driven under when(..)",
            (top, count) -> top.when(count.is(0), () -> top.wire("late", 3).drive(count))),
        row(
            "of another scope",
            (top, count) -> top.child("inner").when(count.is(0), () -> count.set(2))),
        row(
            "Combinational loop",
            (top, count) -> {
              Wire ring = top.wire("ring", 1);
              ring.drive(ring.not());
            }),
        row(
            "reads it on",
            (top, count) ->
                top.on(Domain.rising(top.input("e", 1))).register("copy", 3).set(count)),
        row("is already declared", (top, count) -> top.output("count", count)));
  }

  private static Arguments row(String words, BiConsumer<Scope, Register> mistake) {
    return Arguments.of(words, mistake);
  }

  private static Register counterIn(Scope top) {
    Register count = top.on(Domain.rising(top.input("clk", 1))).register("count", 3);
    count.set(count.plus(1));
    return count;
  }
}

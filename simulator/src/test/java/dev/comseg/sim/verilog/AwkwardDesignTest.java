package dev.comseg.sim.verilog;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Descriptions that a plain translation to Verilog would get wrong. Each has one 8-bit input. */
class AwkwardDesignTest {
  @TempDir Path folder;

  @Test
  void reservedAndClashingNames() throws IOException {
    check(
        "module",
        top -> {
          Signal in = top.signal("in");
          Signal reg = top.wire("reg", in.plus(1));
          Signal inner = top.child("core").wire("logic", reg.xor(top.wire("reg_", in.not())));
          Signal deep = top.child("a").child("b").wire("unused", inner.plus(in));
          Signal flat = top.child("a_b").wire("a_b", deep.minus(reg));
          Signal upper = top.child("A").wire("i", flat.xor(top.wire("core_logic", in.plus(in))));
          top.pad("inout", 8).drive(upper, deep);
          top.output("output", top.crossing("chip", upper, "a text\nof `two */ lines\\"));
        });
  }

  @Test
  void aMemoryThatAnotherBlockReads() throws IOException {
    check(
        "shared",
        top -> {
          Signal in = top.signal("in");
          Memory ram =
              top.child("owner").on(Domain.rising(top.wire("clk", in.bit(0)))).memory("ram", 5, 8);
          ram.write(in.bits(3, 1), in);
          Memory rom = top.rom("rom", 13, LongStream.range(0, 200).map(n -> n * 37).toArray());
          Scope reader = top.child("reader");
          Signal word = reader.wire("word", ram.read(in.bits(7, 5).plus(1)));
          top.output("out", reader.wire("squared", rom.read(word.xor(in))));
        });
  }

  @Test
  void positionsThatWrap() throws IOException {
    check(
        "wrapping",
        top -> {
          Signal in = top.signal("in");
          Signal low = in.bits(2, 0);
          Signal high = in.bits(7, 5);
          top.output("left", in.shiftLeft(low.plus(high)));
          top.output("right", in.shiftRight(low.minus(high)));
          top.output("picked", in.bit(low.times(high)));
          top.output("narrow", in.widen(20).bit(low.plus(high)));
          top.output("word", top.rom("rom", 4, 1, 2, 3, 4, 5, 6, 7, 8).read(low.plus(low)));
        });
  }

  @Test
  void clocksAndResetsThatGlitchAndAClockThatStartsHigh() throws IOException {
    check(
        "glitches",
        top -> {
          Signal in = top.signal("in");
          Signal slow = top.wire("slow", in.plus(1).plus(in).plus(in).bit(2));
          Signal clock = top.wire("clock", slow.xor(in.bit(2)).not());
          Signal reset = top.wire("reset", slow.and(in.bit(0)).and(in.bit(5)));
          Register sum = top.on(Domain.rising(clock).resetBy(reset)).register("sum", 8);
          sum.set(sum.plus(top.wire("late", in.times(in).plus(in).xor(in.not()))));
          top.output("out", sum);
        });

    Runs.assertPasses(VerilogTools.verilator(folder));
  }

  private void check(String name, Consumer<Scope> description) throws IOException {
    Design design =
        Design.of(
            name,
            top -> {
              top.input("in", 8);
              description.accept(top);
            });
    Simulation simulation = Simulation.of(design, Engine.INTERPRETED);

    Runs.record(
        simulation,
        design,
        folder,
        () -> new Random(1).ints(500, 0, 256).forEach(simulation.probe("in")::set));

    Runs.assertPasses(VerilogTools.icarus(folder));
  }
}

package dev.comseg.examples;

import dev.comseg.bench.Time;
import dev.comseg.bench.Waveforms;
import dev.comseg.rtl.BitPattern;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Simulation;
import java.nio.file.Path;

/** The example of docs/hardware-api.md: a bus stores four steps, and a clock plays them on LEDs. */
public final class Sequencer {
  private static final BitPattern STORE = BitPattern.of("01aa_dddd");
  private static final BitPattern RUN = BitPattern.of("1---_---r");

  private Sequencer() {}

  static void describe(Scope top) {
    Signal code = top.input("code", 8);
    Scope bus = top.child("bus").on(Domain.falling(top.input("strobe", 1)));
    Memory steps = bus.memory("steps", 4, 4);
    Register run = bus.register("run", 1);
    bus.when(STORE.matches(code), () -> steps.write(STORE.field(code, 'a'), STORE.field(code, 'd')))
        .elseWhen(RUN.matches(code), () -> run.set(RUN.field(code, 'r')));

    Scope player = top.child("player").on(Domain.rising(top.input("clk", 1)));
    Register step = player.register("step", 2);
    Register leds = player.register("leds", 4);
    Signal word = player.crossing("word", steps.read(step), "steps are stored while run is 0");
    player.when(
        player.synchronise("running", run),
        () -> {
          leds.set(word);
          step.set(step.plus(1));
        });
    top.output("leds", leds);
  }

  /** Prints each change of the LEDs, and writes out/sequencer.vcd. */
  public static void main(String[] arguments) {
    Design design = Design.of("sequencer", Sequencer::describe);
    Simulation simulation = Simulation.of(design, Engine.COMPILED, "clk");
    Waveforms waveforms = Waveforms.of(simulation, Path.of("out/sequencer.vcd"));
    simulation.probe("leds").onChange(() -> System.out.println(simulation.probe("leds").get()));
    for (int code : new int[] {0x41, 0x52, 0x64, 0x78, 0x81}) {
      simulation.probe("code").set(code);
      simulation.probe("strobe").set(1);
      simulation.runUntil(simulation.now() + Time.us(1));
      simulation.probe("strobe").set(0);
      simulation.runUntil(simulation.now() + Time.us(1));
    }
    simulation.oscillator().runAt(1_000_000);
    simulation.runUntil(simulation.now() + Time.us(7));
    waveforms.close();
  }
}

package dev.comseg.bench.out.model;

import dev.comseg.bench.analog.RcOscillator;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.chips.core.Instruction;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * A board with no logic, in which every signal can be set. A profile knows what its chip's mode
 * bits mean only as Java; here it is asked for each of their values, and the model gets the table.
 */
final class StandIn {
  final Simulation simulation;
  final RcOscillator oscillator;
  final List<Controller> controllers = new ArrayList<>();

  StandIn(Plan plan, Netlist board) {
    List<Net> inputs =
        board.nets().stream().map(net -> Net.input(net.scope(), net.name(), net.width())).toList();
    Netlist hollow =
        new Netlist(board.name(), board.scopes(), inputs, List.of(), List.of(), List.of());
    simulation = Simulation.of(Internals.designOf(Design.class, hollow), Engine.INTERPRETED, "osc");
    oscillator =
        new RcOscillator(
            simulation.oscillator(), plan.setup().fosc(), plan.datasheet().nominalHertz());
    for (List<String> chain : plan.chipset().chains()) {
      controllers.add(plan.profile().open(new Site(plan.spec(), simulation, oscillator, chain)));
    }
  }

  /** Returns a transfer as it would be if it came to a controller now. */
  static Transfer transfer(Controller chip, Transfer.Kind kind, int code) {
    Instruction instruction = kind == Transfer.Kind.INSTRUCTION ? chip.decode(code) : null;
    return new Transfer(
        /* time= */ 0,
        /* firstStrobe= */ 0,
        chip.scope(),
        kind,
        code,
        code,
        /* refused= */ false,
        instruction,
        instruction == null ? Effect.OTHER : chip.effectOf(instruction),
        chip.ram(),
        chip.addressCounter(),
        chip.fontTable());
  }

  /** Asks a question for each value of some signals, the first of them in the lowest bits. */
  static int[] answers(List<Probe> modes, IntSupplier question) {
    int[] answers = new int[1 << modes.stream().mapToInt(Probe::width).sum()];
    // Downwards, so that the first setting is a change, of which listeners hear.
    for (int setting = answers.length - 1; setting >= 0; setting--) {
      int rest = setting;
      for (Probe mode : modes) {
        mode.set(rest & ((1 << mode.width()) - 1));
        rest >>= mode.width();
      }
      answers[setting] = question.getAsInt();
    }
    return answers;
  }

  /** Returns those of some signals that make a difference to the answer. */
  static List<Probe> deciding(List<Probe> modes, IntSupplier question) {
    int[] answers = answers(modes, question);
    List<Probe> deciding = new ArrayList<>();
    int low = 0;
    for (Probe mode : modes) {
      int others = ~(((1 << mode.width()) - 1) << low);
      boolean decides = false;
      for (int setting = 0; setting < answers.length; setting++) {
        decides |= answers[setting] != answers[setting & others];
      }
      if (decides) {
        deciding.add(mode);
      }
      low += mode.width();
    }
    return deciding;
  }
}

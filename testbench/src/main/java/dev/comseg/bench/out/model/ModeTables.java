package dev.comseg.bench.out.model;

import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The wires that tell the model what its controllers are doing, with a field for each of them. */
final class ModeTables {
  private static final Fault SWITCHED_OFF =
      Fault.dark("", "The display is switched off (D = 0)", "Send 0C to switch it on.");

  private final Plan plan;
  private final StandIn standIn;
  private final TestPoints points;
  private final ExecutionTable executions;

  /** Why a panel may be dark whatever is written. Reason 0 is that it is not. */
  private final List<String> reasons = new ArrayList<>(List.of(""));

  private final StringBuilder text = new StringBuilder();

  ModeTables(Plan plan, StandIn standIn, TestPoints points, ExecutionTable executions) {
    this.plan = plan;
    this.standIn = standIn;
    this.points = points;
    this.executions = executions;
    probe("valid", 1, chip -> chip.bus().valid());
    probe("is_data", 1, chip -> chip.bus().isData());
    probe("is_read", 1, chip -> chip.bus().isRead());
    probe("code", 8, chip -> chip.bus().data());
    probe("refused", 1, chip -> chip.bus().refused());
    probe("busy", 1, Controller::busy);
    probe("eight_bit", 1, Controller::eightBit);
    decoders();
    flag("ignores_reset", Controller::ignoresReset);
    flag(
        "expects_to_refuse",
        chip -> chip.expectsToRefuse(StandIn.transfer(chip, Transfer.Kind.INSTRUCTION, 0)));
    flag("supplied", chip -> chip.power().isOn());
    number("font_table", 2, chip -> chip.fontTable().ft());
    number("why_dark", 8, this::reasonForDark);
    oscillator();
  }

  String wires() {
    return text.toString();
  }

  /** Returns the statements that print why the first controller's panel is dark, if it is. */
  String whyDark() {
    StringBuilder lines = new StringBuilder();
    for (int i = 1; i < reasons.size(); i++) {
      lines.append(
          "      if (why_dark[7:0] == %s) $display(%s);\n"
              .formatted(i, ModelText.message(reasons.get(i))));
    }
    return lines.toString();
  }

  private void decoders() {
    field("decoder", 8, chip -> table(8, chip.decoderModes(), () -> executions.decoderOf(chip)));
  }

  private void oscillator() {
    List<Probe> modes = modesOf(standIn.controllers.get(0));
    double fosc = (double) plan.setup().fosc();
    declare("oscillates", 1, table(1, modes, () -> standIn.oscillator.isRunning() ? 1 : 0));
    declare(
        "stretch_ppm",
        32,
        table(32, modes, () -> (int) Math.round(1e6 * fosc / standIn.oscillator.hertz())));
  }

  private int reasonForDark(Controller chip) {
    String reason =
        chip.whyStopped()
            .or(() -> chip.isDisplayOn() ? chip.power().missing() : Optional.of(SWITCHED_OFF))
            .map(fault -> inOneLine(fault.words().get()))
            .orElse("");
    if (!reasons.contains(reason)) {
      reasons.add(reason);
    }
    return reasons.indexOf(reason);
  }

  private static String inOneLine(Explanation words) {
    return words.message() + ". " + words.consequence() + " " + words.cure();
  }

  private void probe(String name, int width, Function<Controller, Probe> probe) {
    field(name, width, chip -> points.wireOf(probe.apply(chip)));
  }

  private void flag(String name, Predicate<Controller> question) {
    number(name, 1, chip -> question.test(chip) ? 1 : 0);
  }

  private void number(String name, int width, ToIntFunction<Controller> question) {
    field(name, width, chip -> table(width, modesOf(chip), () -> question.applyAsInt(chip)));
  }

  private void field(String name, int width, Function<Controller, String> value) {
    List<String> values = standIn.controllers.stream().map(value).toList();
    declare(name, width * values.size(), ModelText.fields(values));
  }

  private void declare(String name, int width, String value) {
    text.append("  wire [%s:0] %s = %s;\n".formatted(width - 1, name, value));
  }

  /** Returns an expression with the answers for all settings; x gives the commonest. */
  private String table(int width, List<Probe> modes, IntSupplier question) {
    List<Probe> deciding = StandIn.deciding(modes, question);
    int[] answers = StandIn.answers(deciding, question);
    String key = ModelText.fields(deciding.stream().map(points::wireOf).toList());
    int otherwise = commonest(answers);
    StringBuilder choices = new StringBuilder();
    for (int setting = 0; setting < answers.length; setting++) {
      if (answers[setting] != otherwise) {
        choices.append(
            "\n      %s === %s ? %s'd%s :".formatted(key, setting, width, answers[setting]));
      }
    }
    String last = width + "'d" + otherwise;
    return choices.isEmpty() ? last : "(" + choices + " " + last + ")";
  }

  private static int commonest(int[] answers) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int answer : answers) {
      counts.merge(answer, 1, Integer::sum);
    }
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  static List<Probe> modesOf(Controller chip) {
    List<Probe> modes = new ArrayList<>(chip.otherModes());
    modes.addAll(chip.power().switches());
    modes.addAll(List.of(chip.eightBit(), chip.displayOn()));
    return modes;
  }
}

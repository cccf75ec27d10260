package dev.comseg.bench.out.model;

import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.profile.Transfer.Kind;
import dev.comseg.bench.spec.ExecutionTime;
import java.util.ArrayList;
import java.util.List;

/** How long each transfer keeps a chip busy, in each of its decoder's modes. */
final class ExecutionTable {
  private static final int CODES = 256;

  /** After the instructions in a decoder's row come these. */
  private static final int DATA_WRITE = CODES;

  private static final int DATA_READ = CODES + 1;

  private final Profile profile;
  private final List<ExecutionTime> times = new ArrayList<>(List.of(ExecutionTime.NONE));

  /** A row for each way of decoding, with a place in {@link #times} for each transfer. */
  private final List<List<Integer>> decoders = new ArrayList<>();

  ExecutionTable(Profile profile) {
    this.profile = profile;
  }

  /** Returns the number of the row that holds for a controller as it now stands. */
  int decoderOf(Controller chip) {
    List<Integer> row = new ArrayList<>();
    for (int code = 0; code < CODES; code++) {
      row.add(chip.awaitingOperand() != null ? 0 : timeOf(chip, Kind.INSTRUCTION, code));
    }
    row.add(timeOf(chip, Kind.DATA, 0));
    row.add(timeOf(chip, Kind.READ, 0));
    return numberIn(decoders, row);
  }

  /** Returns the Verilog functions that look a transfer up. */
  String functions() {
    StringBuilder rows = new StringBuilder();
    for (int decoder = 0; decoder < decoders.size(); decoder++) {
      rows.append(
          "      %s: execution_of = %s;\n".formatted(decoder, choice(decoders.get(decoder))));
    }
    StringBuilder nominal = new StringBuilder();
    StringBuilder causes = new StringBuilder();
    for (int i = 1; i < times.size(); i++) {
      ExecutionTime time = times.get(i);
      nominal.append("      %s: nominal_time = %s;\n".formatted(i, ModelText.time(time.nominal())));
      causes.append("      %s: $write(%s);\n".formatted(i, ModelText.message(time.cause())));
    }
    return new ModelText("executions.v")
        .with("rows", rows)
        .with("times", nominal)
        .with("causes", causes)
        .text();
  }

  private static String choice(List<Integer> row) {
    StringBuilder text =
        new StringBuilder(
            "data ? (read ? %s : %s) : ".formatted(row.get(DATA_READ), row.get(DATA_WRITE)));
    for (int code = 1; code < CODES; code++) {
      if (!row.get(code).equals(row.get(code - 1))) {
        text.append("value < 8'h%02x ? %s : ".formatted(code, row.get(code - 1)));
      }
    }
    return text.append(row.get(CODES - 1)).toString();
  }

  private int timeOf(Controller chip, Kind kind, int code) {
    ExecutionTime time = profile.executionTime(StandIn.transfer(chip, kind, code));
    return time.nominal() == 0 ? 0 : numberIn(times, time);
  }

  private static <T> int numberIn(List<T> known, T item) {
    if (!known.contains(item)) {
      known.add(item);
    }
    return known.indexOf(item);
  }
}

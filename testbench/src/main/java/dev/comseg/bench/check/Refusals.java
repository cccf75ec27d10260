package dev.comseg.bench.check;

import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;
import java.util.ArrayList;
import java.util.List;

/** The first few things that a busy chip refused, in words. */
final class Refusals {
  private static final int MOST_ITEMS = 4;
  private static final int LONGEST_TEXT = 40;

  private final List<String> items = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private long more;
  private Impact impact = Impact.RISKS;

  Refusals add(Transfer transfer) {
    if (!transfer.refused()) {
      return this;
    }
    impact =
        impact == Impact.RISKS && transfer.kind() != Transfer.Kind.INSTRUCTION
            ? Impact.SPOILS
            : impact;
    boolean character = transfer.character().isPresent();
    if (more > 0 || items.size() >= MOST_ITEMS || (character && text.length() >= LONGEST_TEXT)) {
      more++;
    } else if (character) {
      text.appendCodePoint(transfer.character().getAsInt());
    } else {
      addText(items);
      text.setLength(0);
      items.add(nameOf(transfer));
    }
    return this;
  }

  /** What was refused came while the chip had yet to learn that the bus has four wires. */
  void lostWidth() {
    impact = Impact.GARBLES;
  }

  /** A refused instruction does harm only if something else shows it. */
  Impact impact() {
    return impact;
  }

  boolean isEmpty() {
    return items.isEmpty() && text.isEmpty();
  }

  @Override
  public String toString() {
    List<String> all = new ArrayList<>(items);
    addText(all);
    return String.join(", ", all) + (more > 0 ? " and " + more + " more" : "");
  }

  private void addText(List<String> to) {
    if (!text.isEmpty()) {
      to.add("the text \"" + text + "\"");
    }
  }

  private static String nameOf(Transfer transfer) {
    if (!transfer.isWrite()) {
      return "a RAM read";
    }
    String hex = Units.hex(transfer.value());
    return transfer.instruction() == null
        ? "the byte " + hex
        : transfer.instruction().title() + " (" + hex + ")";
  }
}

package dev.comseg.rtl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The statements of a description so far, and the branch into which the next one goes. */
final class Statements {
  private final List<Draft> all = new ArrayList<>();
  private final Runnable requireOpen;
  private List<Draft> openBlock = all;
  private Draft.@Nullable Choice openChoice;

  Statements(Runnable requireOpen) {
    this.requireOpen = requireOpen;
  }

  List<Draft> all() {
    return all;
  }

  List<Draft> openBlock() {
    return openBlock;
  }

  /** Returns the scope whose when(..) is being described, if any. */
  Optional<String> branchingScope() {
    return openChoice == null ? Optional.empty() : Optional.of(openChoice.scope());
  }

  void add(Draft draft) {
    requireOpen.run();
    if (draft instanceof Draft.Choice choice
        && openChoice != null
        && !choice.scope().equals(openChoice.scope())) {
      throw new ElaborationException(
          "A when(..) of " + choice.scope() + " lies inside one of " + openChoice.scope(),
          "Pass the outer condition to " + choice.scope() + " as a signal");
    }
    openBlock.add(draft);
  }

  /** Runs a part of the description with its statements going into one branch of a choice. */
  void inside(Draft.Choice choice, List<Draft> branch, Runnable body) {
    List<Draft> outerBlock = openBlock;
    Draft.Choice outerChoice = openChoice;
    openBlock = branch;
    openChoice = choice;
    try {
      body.run();
    } finally {
      openBlock = outerBlock;
      openChoice = outerChoice;
    }
  }
}

package dev.comseg.verilog;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.util.List;

/** Prints one always block. */
final class ProcessText {
  private static final String WRITE_PORT_WAIVER =
      """
        // A memory cannot be reset. Here the reset only blocks writes, so it is read at the edge.
        // verilator lint_off SYNCASYNCNET
      """;

  private final ExpressionText text;
  private final StringBuilder out = new StringBuilder();

  private ProcessText(ExpressionText text) {
    this.text = text;
  }

  static String of(ClockedProcess process, ExpressionText text) {
    Clocking clocking = process.clocking();
    ProcessText printer = new ProcessText(text);
    printer.statements(process.body(), 4);
    String head =
        "  always @(" + (clocking.rising() ? "posedge " : "negedge ") + text.of(clocking.clock());
    String body = ") begin\n" + printer.out + "  end\n";
    if (clocking.reset() == null) {
      return head + body;
    }
    if (process.registers().isEmpty()) {
      return WRITE_PORT_WAIVER + head + body + "  // verilator lint_on SYNCASYNCNET\n";
    }
    return head + " or posedge " + text.of(clocking.reset()) + body;
  }

  private void statements(List<Statement> statements, int indent) {
    for (Statement statement : statements) {
      if (!(statement instanceof Statement.If choice)) {
        out.append(assignment(statement).lines(indent));
      } else if (isBrief(choice)) {
        brief(choice, "", indent);
      } else {
        full(choice, "", indent);
      }
    }
  }

  /** Prints a chain that has one assignment in each branch, and so needs no begin and end. */
  private void brief(Statement.If choice, String lead, int indent) {
    Wrappable test = text.of(choice.condition()).within(lead + "if (", ")");
    out.append(test.then(assignment(choice.then().get(0))).lines(indent));
    for (Statement other : choice.otherwise()) {
      if (other instanceof Statement.If next) {
        brief(next, "else ", indent);
      } else {
        out.append(assignment(other).within("else ", "").lines(indent));
      }
    }
  }

  private void full(Statement.If choice, String lead, int indent) {
    out.append(text.of(choice.condition()).within(lead + "if (", ") begin").lines(indent));
    statements(choice.then(), indent + 2);
    List<Statement> otherwise = choice.otherwise();
    if (otherwise.size() == 1 && otherwise.get(0) instanceof Statement.If next) {
      full(next, "end else ", indent);
      return;
    }
    if (!otherwise.isEmpty()) {
      out.append(Wrappable.of("end else begin").lines(indent));
      statements(otherwise, indent + 2);
    }
    out.append(Wrappable.of("end").lines(indent));
  }

  private static boolean isBrief(Statement.If choice) {
    List<Statement> otherwise = choice.otherwise();
    return choice.then().size() == 1
        && !(choice.then().get(0) instanceof Statement.If)
        && otherwise.size() <= 1
        && otherwise.stream()
            .allMatch(only -> !(only instanceof Statement.If next) || isBrief(next));
  }

  private Wrappable assignment(Statement statement) {
    if (statement instanceof Statement.Write write) {
      Wrappable word = text.of(new RamRead(write.ram(), write.address()));
      return word.within("", " <=").then(text.of(write.value()).within("", ";"));
    }
    Statement.Assign assign = (Statement.Assign) statement;
    return text.of(assign.register())
        .within("", " <=")
        .then(text.of(assign.value()).within("", ";"));
  }
}

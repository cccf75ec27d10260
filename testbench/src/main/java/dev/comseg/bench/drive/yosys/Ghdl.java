package dev.comseg.bench.drive.yosys;

import static dev.comseg.waves.io.BadInputException.escape;

import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs GHDL, which turns VHDL into Verilog for Yosys. */
final class Ghdl {
  private static final String NEEDED = "cosim reads VHDL with it: install GHDL 2.0 or later";

  /** Courses use Synopsys's arithmetic packages, and comments in every language. */
  private static final List<String> COMMAND =
      List.of("ghdl", "--synth", "-fsynopsys", "-fexplicit", "-frelaxed", "-C", "--no-formal");

  private static final Pattern ERROR =
      Pattern.compile("(?m)^(source\\d+\\.vhd:(\\d+):\\d+):(?:error:)? (.*)$");
  private static final Pattern LATCH = Pattern.compile("latch infer+ed for (?:net )?\"(.*)\".*");

  private final Sources sources;
  private final @Nullable String top;
  private final Workspace workspace;

  private Ghdl(Sources sources, @Nullable String top, Workspace workspace) {
    this.sources = sources;
    this.top = top != null && sources.entities.contains(top) ? top : null;
    this.workspace = workspace;
  }

  /** Adds the translation of the VHDL, if there is any, to the Verilog sources. */
  static void translate(Sources sources, @Nullable String top, Workspace workspace) {
    if (!sources.vhdl.isEmpty()) {
      new Ghdl(sources, top, workspace).translate();
    }
  }

  /** Tries both standards, since VHDL-2008 reserves words that older designs use as names. */
  private void translate() {
    String furthest = "";
    for (String standard : List.of("08", "93c")) {
      Workspace.Result verilog = run(standard, "verilog");
      if (verilog.succeeded() && InoutComponents.anyLoose(verilog.output())) {
        InoutComponents.bindDirectly(sources, workspace);
        verilog = run(standard, "verilog");
      }
      if (verilog.succeeded()) {
        GhdlVerilog text =
            new GhdlVerilog(verilog.output(), run(standard, "raw-vhdl").output(), sources::placeOf);
        sources.addTranslation(text.repaired(), text::placeOf);
        return;
      }
      furthest = progress(verilog.messages()) > progress(furthest) ? verilog.messages() : furthest;
    }
    throw refusal(furthest);
  }

  private Workspace.Result run(String standard, String language) {
    List<String> command = new ArrayList<>(COMMAND);
    command.addAll(List.of("--std=" + standard, "--out=" + language));
    command.addAll(sources.vhdl);
    command.add("-e");
    if (top != null) {
      command.add(top);
    }
    return workspace.run(command, NEEDED);
  }

  /** Of two failures, the one that came later is the real one. */
  private static int progress(String messages) {
    Matcher error = ERROR.matcher(messages);
    return error.find()
        ? Integer.parseInt(error.group(2))
        : messages.isEmpty() ? 0 : Integer.MAX_VALUE;
  }

  private BadInputException refusal(String messages) {
    Matcher error = ERROR.matcher(messages);
    if (error.find()) {
      Matcher latch = LATCH.matcher(error.group(3));
      return new BadInputException(
          sources.placeOf(error.group(1)),
          escape(
              latch.matches()
                  ? FlipFlop.latch(latch.group(1))
                  : sources.restore(error.group(3)) + " (says GHDL)"));
    }
    if (messages.contains("no top unit")) {
      return new BadInputException(
          sources.placeOf(""),
          sources.entities.isEmpty()
              ? "holds no entity"
              : "name the top entity with --top: one of " + String.join(", ", sources.entities));
    }
    String last =
        messages
            .split("\\*{10}", 2)[0]
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith(" "))
            .filter(line -> !line.contains(":note:") && !line.contains(":warning:"))
            .reduce("it crashed; a later version may not", (earlier, later) -> later);
    return new BadInputException(
        sources.placeOf(last), "GHDL cannot synthesise this: " + escape(sources.restore(last)));
  }
}

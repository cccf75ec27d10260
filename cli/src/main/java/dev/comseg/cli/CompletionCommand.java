package dev.comseg.cli;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.spec.BoardParameter;
import dev.comseg.bench.text.Names;
import dev.comseg.sim.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Parameters;

@Command(
    description = "Prints a script that makes bash or zsh complete commands, options and values.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  source <(comseg completion)",
      "  comseg completion > ~/.local/share/bash-completion/completions/comseg"
    })
final class CompletionCommand implements Callable<Integer> {
  private static final List<String> SHELLS = List.of("bash", "zsh");

  private final Terminal terminal;
  private final Supplier<CommandLine> everyCommand;

  @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash (the default) or zsh.")
  String shell = "bash";

  CompletionCommand(Terminal terminal, Supplier<CommandLine> everyCommand) {
    this.everyCommand = everyCommand;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Names.find("shell", shell, SHELLS, name -> name);
    CommandLine parser = everyCommand.get();
    addValues(parser.getCommandSpec());
    terminal.out.print(AutoComplete.bash("comseg", parser));
    return ExitStatus.PASSED;
  }

  /** The values are added here and not in the annotations, so that no other command loads them. */
  private static void addValues(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      List<String> values = valuesOf(option.longestName());
      if (!values.isEmpty()) {
        command.remove(option).addOption(option.toBuilder().completionCandidates(values).build());
      }
    }
    for (PositionalParamSpec word : List.copyOf(command.positionalParameters())) {
      List<String> values = valuesOf(command.name());
      if (!values.isEmpty()) {
        command.remove(word).addPositional(word.toBuilder().completionCandidates(values).build());
      }
    }
    command.subcommands().values().forEach(below -> addValues(below.getCommandSpec()));
  }

  /** Returns what may follow an option or a command. */
  private static List<String> valuesOf(String name) {
    return switch (name) {
      case "--chip" -> Arrays.stream(Chip.values()).map(Chip::id).toList();
      case "--bus" -> Arrays.stream(Bus.values()).map(Bus::id).toList();
      case "--panel" -> ListCommand.panelSizes();
      case "--engine" ->
          Arrays.stream(Engine.values()).map(e -> e.name().toLowerCase(Locale.ROOT)).toList();
      case "--set" -> Arrays.stream(BoardParameter.values()).map(p -> p.id() + "=").toList();
      case "--shl" -> List.of("0", "1");
      case "demo" -> Demos.NAMES;
      case "list" -> ListCommand.TOPICS;
      case "completion" -> SHELLS;
      default -> List.of();
    };
  }
}

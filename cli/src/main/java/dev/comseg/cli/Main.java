package dev.comseg.cli;

import dev.comseg.waves.io.BadInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. Whatever goes wrong ends here, as one message and exit status 2. */
@Command(
    name = "comseg",
    description = "Simulates character-display controllers, pin by pin: the HD44780 and its kin.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg demo",
      "  comseg run examples/hello.bench --vcd hello.vcd",
      "  comseg replay capture.sr --chip ws0010 --log",
      "",
      "Exit status: 0 no errors; 1 an error or a failed expect; 2 a bad call or input."
    })
public final class Main {

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) {
    HeadStart.begin(arguments);
    // System.out would hide a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(System.in, out, new FileOutputStream(FileDescriptor.err), arguments));
  }

  static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
    Terminal terminal = new Terminal(in, out, err);
    try {
      int status = parser(terminal, arguments).execute(arguments);
      if (status != ExitStatus.REFUSED) {
        terminal.requireAllWritten();
      }
      return status;
    } catch (BadInputException e) {
      return refuse(terminal, messageFor(e));
    } catch (OutOfMemoryError e) {
      return refuse(terminal, "out of memory; give Java more, as in JAVA_OPTS=-Xmx2g");
    } finally {
      terminal.flush();
    }
  }

  private static Map<String, Supplier<Object>> commands(Terminal terminal) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("demo", () -> new DemoCommand(terminal));
    commands.put("run", () -> new RunCommand(terminal));
    commands.put("replay", () -> new ReplayCommand(terminal));
    commands.put("cosim", () -> new CosimCommand(terminal));
    commands.put("firmware", () -> new FirmwareCommand(terminal));
    commands.put("inspect", () -> new InspectCommand(terminal));
    commands.put("sweep", () -> new SweepCommand(terminal));
    commands.put("export", () -> ExportCommand.withSubcommands(terminal));
    commands.put("gates", () -> new GatesCommand(terminal));
    commands.put("pins", () -> new PinsCommand(terminal));
    commands.put("list", () -> new ListCommand(terminal));
    commands.put("completion", () -> new CompletionCommand(terminal, () -> parser(terminal)));
    return commands;
  }

  /** Returns the parser for these arguments; for none, it knows every command. */
  static CommandLine parser(Terminal terminal, String... arguments) {
    CommandLine parser = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = commands(terminal);
    // Reading a command's annotations takes time, so only the one that is called is read.
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().removeIf(name -> !name.equals(arguments[0]));
    }
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    parser.getCommandSpec().version("comseg " + Main.class.getPackage().getImplementationVersion());
    return parser
        .setOut(terminal.out)
        .setErr(terminal.err)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, unused) -> badCall(terminal, e))
        .setExecutionExceptionHandler((e, command, result) -> refuse(terminal, messageFor(e)));
  }

  private static int badCall(Terminal terminal, ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null
        && command.getParseResult() != null
        && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(terminal.err);
      return ExitStatus.REFUSED;
    }
    return refuse(
        terminal,
        BadInputException.escape(String.valueOf(e.getMessage()))
            + "; see `"
            + command.getCommandSpec().qualifiedName()
            + " --help`");
  }

  private static String messageFor(Throwable e) {
    // A parallel stream may wrap what a worker threw in a copy of it.
    if (e.getCause() != null && e.getCause().getClass() == e.getClass()) {
      return messageFor(e.getCause());
    }
    return e instanceof BadInputException || e instanceof IllegalArgumentException
        ? String.valueOf(e.getMessage())
        : "a fault of comseg itself stopped the run; please report it with the input: " + e;
  }

  private static int refuse(Terminal terminal, String message) {
    terminal.err.println("comseg: " + message);
    return ExitStatus.REFUSED;
  }
}

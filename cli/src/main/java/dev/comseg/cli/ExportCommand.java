package dev.comseg.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    description = "Writes a chip as Verilog, or the character ROM as text.",
    synopsisSubcommandLabel = "WHAT",
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg export verilog --chip ws0010 -o ws0010",
      "  comseg export cgrom -o rom.txt"
    })
final class ExportCommand {
  private ExportCommand() {}

  static CommandLine withSubcommands(Terminal terminal) {
    return new CommandLine(new ExportCommand())
        .addSubcommand("verilog", new ExportVerilogCommand(terminal))
        .addSubcommand("cgrom", new ExportCgromCommand(terminal));
  }
}

package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.bench.board.RomFile;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.waves.io.OutputFile;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Writes the character ROM as text, to edit and load with --cgrom.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg export cgrom -o rom.txt",
      "  comseg export cgrom --cgrom dump.bin -o dump.txt"
    })
final class ExportCgromCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write it; standard output by default.")
  @Nullable Path file;

  @Option(
      names = "--rom",
      paramLabel = "ROM",
      description = "An HD44780's ROM, a00 or a02, instead of the four font tables.")
  @Nullable String rom;

  @Option(names = "--cgrom", paramLabel = "FILE", description = "A dump to start from.")
  @Nullable Path cgrom;

  ExportCgromCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    CharacterRom builtIn =
        rom == null
            ? CharacterRom.builtIn()
            : CharacterRom.of(Values.of("--rom", rom, RomFile::mask));
    String text = (cgrom == null ? builtIn : RomFile.read(cgrom, builtIn)).toText();
    if (file == null || file.toString().equals("-")) {
      terminal.out.print(text);
    } else {
      OutputPaths paths = new OutputPaths(cgrom);
      paths.claim("-o", file);
      OutputFile.write(file, out -> out.write(text.getBytes(UTF_8)));
      terminal.err.print(paths.summary());
    }
    return ExitStatus.PASSED;
  }
}

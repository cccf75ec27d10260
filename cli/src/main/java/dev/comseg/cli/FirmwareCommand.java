package dev.comseg.cli;

import dev.comseg.bench.drive.firmware.Firmware;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Runs an Arduino Uno's or ATmega328P's firmware against a chip, and says what is wrong.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg firmware examples/firmware/greeter.elf --chip ws0010",
      "  comseg firmware sketch.ino.elf --chip ws0010 --for 10s --watch",
      "  comseg firmware sketch.ino.hex --chip rw1067 --map RS=12,E=11,DB4=5,DB5=4,DB6=3,DB7=2"
    })
final class FirmwareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "An .elf file, or a .hex, which has no lines.")
  Path file = Path.of("");

  @Mixin BoardOptions board = new BoardOptions();

  @Mixin
  DriverOptions driver =
      new DriverOptions(ProcessorOptions.USUAL_DURATION, ProcessorOptions.USUAL_START_DELAY);

  @Mixin ProcessorOptions processor = new ProcessorOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  FirmwareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try (Progress progress = new Progress(terminal, outputs.log)) {
      Firmware firmware = new Firmware(file, board.settings(), processor.read(driver.read()));
      return outputs.run(firmware, new OutputPaths(file, board.cgrom), terminal, progress);
    }
  }
}

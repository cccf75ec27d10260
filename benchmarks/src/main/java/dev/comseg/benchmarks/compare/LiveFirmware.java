package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code comseg firmware} from the start of its process, beside the real processor's own time. */
record LiveFirmware(String name) implements Row {
  private static final int SECONDS = 10;

  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    String elf = AvrRace.build(name, folder).toString();
    List<String> command =
        List.of(settings.launcher(), "firmware", elf, "--chip", "hd44780", "--for", SECONDS + "s");
    Tools.run(folder, List.of(settings.launcher(), "--version")); // builds the jar if it must
    Samples ours = new Samples();
    Samples real = new Samples();
    for (int i = 0; i < (settings.quick() ? 1 : 3); i++) {
      Tools.Finished finished = Tools.run(folder, command);
      if (!finished.output().contains("Sixteen letters!")) {
        throw new IOException("the text is not on the screen:\n" + finished.output());
      }
      ours.add(finished.seconds());
      real.add(SECONDS);
    }
    return new Result(
        rounded(ours.median()) + " s", "real time " + SECONDS + " s", real.over(ours), "");
  }
}

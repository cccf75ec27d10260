package dev.comseg.cli;

import dev.comseg.bench.out.trace.TraceRequest;
import dev.comseg.bench.text.Quantities;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sees, before a run starts, that each output can be written and overwrites no other file of it.
 */
final class OutputPaths {
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();

  OutputPaths(@Nullable Path... inputs) {
    for (Path input : inputs) {
      if (input != null) {
        // A shell may have redirected a file to standard input.
        this.inputs.add(
            input.toString().equals(Terminal.STANDARD_INPUT) ? Path.of("/dev/stdin") : input);
      }
    }
  }

  Path claim(String option, Path file) {
    if (inputs.stream().anyMatch(input -> OutputFile.same(input, file))) {
      throw new BadInputException(
          file.toString(),
          "is an input, and " + option + " would overwrite it; choose another name");
    }
    if (outputs.stream().anyMatch(output -> OutputFile.same(output, file))) {
      throw new BadInputException(
          file.toString(), "is named for two outputs; give " + option + " another name");
    }
    OutputFile.checkWritable(file);
    outputs.add(file);
    return file;
  }

  /** Claims the file of --vcd and its view, for the window of --from and --to. */
  TraceRequest claimWaveforms(
      Path vcd, List<String> globs, @Nullable String from, @Nullable String to) {
    long start = from == null ? 0 : Values.of("--from", from, Quantities::picoseconds);
    long end = to == null ? Long.MAX_VALUE : Values.of("--to", to, Quantities::picoseconds);
    if (end <= start) {
      throw new BadInputException("--to must be later than --from");
    }
    TraceRequest request = new TraceRequest(claim("--vcd", vcd), globs, start, end);
    if (request.hasView()) {
      claim("--vcd", request.view());
    }
    return request;
  }

  List<String> claimed() {
    return outputs.stream().map(Path::toString).toList();
  }
}

package dev.comseg.cli;

import dev.comseg.bench.out.trace.TraceRequest;
import dev.comseg.bench.text.Quantities;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.OutputFile;
import dev.comseg.waves.read.CaptureReader;
import dev.comseg.waves.write.GtkwView;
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
  private final List<Path> keptViews = new ArrayList<>();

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
    requireUnused(option, file);
    OutputFile.checkWritable(file);
    outputs.add(file);
    return file;
  }

  private void requireUnused(String option, Path file) {
    if (inputs.stream().anyMatch(input -> CaptureReader.reads(input, file))) {
      throw new BadInputException(
          file.toString(),
          "is an input, and " + option + " would overwrite it; choose another name");
    }
    if (outputs.stream().anyMatch(output -> OutputFile.same(output, file))) {
      throw new BadInputException(
          file.toString(), "is named for two outputs; give " + option + " another name");
    }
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
    if (request.hasView() && GtkwView.isArranged(request.view())) {
      requireUnused("--vcd", request.view());
      keptViews.add(request.view());
    } else if (request.hasView()) {
      claim("--vcd", request.view());
    }
    return request;
  }

  /** Returns the lines that tell which files were written, and which were left alone. */
  String summary() {
    String names = BadInputException.escape(String.join(", ", claimed()));
    StringBuilder text = new StringBuilder(outputs.isEmpty() ? "" : "Wrote " + names + "\n");
    for (Path view : keptViews) {
      text.append("Kept " + BadInputException.escape(view.toString()))
          .append(" as you arranged it; delete it to get a new view\n");
    }
    return text.toString();
  }

  List<String> claimed() {
    return outputs.stream().map(Path::toString).toList();
  }
}

package dev.comseg.rtl;

import dev.comseg.verilog.VerilogDesign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Exports a design as synthesisable Verilog-2005, with a module and a file for each block.
 *
 * <p>The top module has the design's name and an inout pin for each pad. It wraps {@code
 * name_core}, where a pad is {@code pad_in}, {@code pad_out} and {@code pad_oe}. A name that
 * Verilog reserves gets an underscore at its end.
 */
public final class Verilog {
  private Verilog() {}

  /** Returns the text of each file by its name, the top module first. */
  public static Map<String, String> files(Design design) {
    return new VerilogDesign(design.netlist).files();
  }

  /** Writes the files into a folder, making it if need be and replacing files of the same names. */
  public static void write(Design design, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files(design).entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }
}

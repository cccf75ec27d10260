package dev.comseg.bench;

import dev.comseg.bench.drive.yosys.HdlFiles;
import dev.comseg.rtl.Design;
import dev.comseg.waves.io.BadInputException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a driver for {@link Bench#drivenBy} from Verilog (with Yosys), VHDL (with GHDL too) or
 * Yosys's JSON. Files that are refused throw {@link IllegalArgumentException}, with file and line.
 */
public final class Hdl {
  private Hdl() {}

  /** Reads the module that no other in the files uses. */
  public static Design read(Path... files) {
    return read(List.of(files), null);
  }

  /** Reads a module by its name. */
  public static Design read(String top, Path... files) {
    return read(List.of(files), top);
  }

  private static Design read(List<Path> files, @Nullable String top) {
    try {
      return HdlFiles.read(files, top);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}

package dev.comseg.bench.out.picture;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Settings;
import dev.comseg.waves.io.TextInput;
import java.util.List;

/** Runs scripts past a recorder. */
public final class Scripts {
  /** A WS0010 that is switched on and cleared. */
  public static final String WS0010 = "chip ws0010\nwait 500ms\ncmd 38 17 0C 01 06\n";

  private Scripts() {}

  public static Report record(String name, String script, Recorder recorder) {
    return Script.read(TextInput.of(script, name)).with(new Settings()).record(List.of(recorder));
  }
}

package dev.comseg.release;

import dev.comseg.testing.Outside;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The archive, unpacked as a user would, with a cache folder of its own. */
record Release(Path home, Path cache) {
  static final String VERSION = System.getProperty("comseg.version");

  static Path archive(String extension) {
    return Path.of("target", "comseg-" + VERSION + extension).toAbsolutePath();
  }

  Path launcher() {
    return home.resolve("bin/comseg");
  }

  Path jar() {
    return home.resolve("lib/comseg.jar");
  }

  /** Runs a command, which may begin with settings of the environment. */
  Outside.Result run(Path folder, Object... command) {
    List<String> words = new ArrayList<>(List.of("env", "XDG_CACHE_HOME=" + cache));
    for (Object word : command) {
      words.add(word.toString());
    }
    return Outside.run(folder, words);
  }
}

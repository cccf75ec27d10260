package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  private static final String ASK_BASH =
      """
      source completion.bash
      COMP_LINE="comseg $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_comseg 2>/dev/null
      echo "${COMPREPLY[@]}"
      """;

  /** Types into a terminal, since zsh completes nowhere else. */
  private static final String ASK_ZSH =
      """
      zmodload zsh/zpty
      zpty shell zsh -f -i
      zpty -w shell 'autoload compinit; compinit -Du; source completion.zsh; comseg() { echo ran $@ }'
      zpty -w shell $'comseg rep\\t--chip ws\\t--bus pc\\t--vcd menu.b\\t'
      zpty -w shell exit
      zpty -r shell
      true
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void writeScripts() throws IOException {
    Files.writeString(folder.resolve("completion.bash"), Run.of("completion").out());
    Files.writeString(folder.resolve("completion.zsh"), Run.of("completion", "zsh").out());
    Files.createFile(folder.resolve("menu.bench"));
  }

  @ParameterizedTest
  @CsvSource({
    "pi, pins",
    "run --vc, --vcd",
    "run menu, menu.bench",
    "run --chip r, rs0012 rw1067",
    "replay --bus 8, 8080-8 8080-4",
    "pins --panel 100, 100x16 100x32",
    "demo --engine i, interpreted",
    "demo cas, cascade",
    "list ru, rules",
    "export verilog --chip w, ws0010"
  })
  void bashCompletes(String typed, String offered) {
    assertThat(Outside.run(folder, "bash", "-c", ASK_BASH, "bash", typed).succeeded())
        .isEqualTo(offered + "\n");
  }

  @Test
  void zshCompletes() {
    assertThat(Outside.run(folder, "zsh", "-f", "-c", ASK_ZSH).succeeded())
        .contains("ran replay --chip ws0010 --bus pcf8574 --vcd menu.bench");
  }

  @Test
  void anotherShellIsRefused() {
    assertThat(Run.of("completion", "fish").refusal()).contains("use one of bash, zsh");
  }
}

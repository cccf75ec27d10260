package dev.comseg.release;

import static dev.comseg.release.ArchiveTest.entriesOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "-Dquick builds none")
class LibraryJarsTest {
  @ParameterizedTest
  @ValueSource(strings = {"rtl-model", "simulator", "testbench", "junit"})
  void theJavadocCoversTheExportedPackagesAndNoOthers(String module) throws IOException {
    ModuleDescriptor descriptor =
        ModuleFinder.of(jar(module, "")).findAll().iterator().next().descriptor();
    List<String> exported =
        descriptor.exports().stream()
            .filter(exports -> !exports.isQualified())
            .map(
                exports ->
                    descriptor.name()
                        + "/"
                        + exports.source().replace('.', '/')
                        + "/package-summary.html")
            .toList();

    assertThat(entriesOf(jar(module, "-javadoc")))
        .filteredOn(name -> name.endsWith("package-summary.html"))
        .containsExactlyInAnyOrderElementsOf(exported);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtl-model", "simulator", "waveforms", "avr", "testbench", "junit"})
  void everyClassHasItsSource(String module) throws IOException {
    assertThat(entriesOf(jar(module, "")))
        .filteredOn(name -> name.endsWith(".class") && !name.contains("$"))
        .map(name -> name.replace(".class", ".java"))
        .isNotEmpty()
        .isSubsetOf(entriesOf(jar(module, "-sources")));
  }

  private static Path jar(String module, String kind) {
    return Outside.projectRoot()
        .resolve(module + "/target/comseg-" + module + "-" + Release.VERSION + kind + ".jar");
  }
}

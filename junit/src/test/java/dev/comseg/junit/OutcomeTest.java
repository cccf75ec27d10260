package dev.comseg.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** What is printed and kept after each of the {@link Samples}. */
class OutcomeTest {
  private static final String SAMPLES = "dev.comseg.junit.Samples.";

  @TempDir Path temp;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @Test
  void aPassingTestLeavesNothing() {
    assertThat(run("passes").succeeded().count()).isOne();
    assertThat(printed.size()).isZero();
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void anAbortedTestLeavesNothing() {
    assertThat(run("isAborted").aborted().count()).isOne();
    assertThat(printed.size()).isZero();
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aFailurePrintsTheScreenAndFindingsAndKeepsTheWaveforms() {
    Throwable failure = failureOf(run("losesText"));

    assertThat(failure).hasMessage("expected: <Hello> but was: <llo>").hasNoSuppressedExceptions();
    Path view = kept().resolve(SAMPLES + "losesText.gtkw");
    assertThat(printed.toString(UTF_8))
        .contains("WS0010, 16x2 panel, 6800-8 bus", "row 1  \"llo ", view.toString())
        .contains("error  write-while-busy  2 times");
    assertThat(view).content().contains("losesText.vcd", "board.master.address.ac");
    assertThat(kept().resolve(SAMPLES + "losesText.vcd"))
        .content()
        .contains("chip=ws0010", "from-power-on=yes", "REFUSED", "write-while-busy");
  }

  @Test
  void aTestThatPassesAgainRemovesItsOldWaveformsAlone() throws IOException {
    Files.createDirectory(kept());
    for (String file : List.of("passes.vcd", "passes.gtkw", "losesText.vcd")) {
      Files.createFile(kept().resolve(SAMPLES + file));
    }
    run("passes");
    assertThat(kept().toFile().list()).containsExactly(SAMPLES + "losesText.vcd");
  }

  @Test
  void eachInvocationHasItsOwnFiles() {
    run("failsTheSecondTime");
    assertThat(kept().toFile().list())
        .containsOnly(SAMPLES + "failsTheSecondTime-2.vcd", SAMPLES + "failsTheSecondTime-2.gtkw");
  }

  @Test
  void everyBoardOfATestIsReported() {
    run("hasTwoBoards");
    assertThat(printed.toString(UTF_8)).containsSubsequence("WS0010", "First", "RW1067", "Second");
    assertThat(kept().resolve(SAMPLES + "hasTwoBoards.vcd")).content().contains("chip=ws0010");
    assertThat(kept().resolve(SAMPLES + "hasTwoBoards.bench2.vcd"))
        .content()
        .contains("chip=rw1067");
  }

  @Test
  void aBenchThatTheTestClosedIsStillReported() {
    assertThat(failureOf(run("closesItsBench"))).hasNoSuppressedExceptions();
    assertThat(printed.toString(UTF_8)).contains("Closed");
    assertThat(kept().toFile().list()).hasSize(2);
  }

  @Test
  void aFolderThatCannotBeMadeHidesNeitherTheFailureNorTheScreen() throws IOException {
    Files.createFile(kept());
    assertThat(failureOf(run("losesText"))).hasMessageContaining("<llo>");
    assertThat(printed.toString(UTF_8)).contains("write-while-busy");
  }

  @Test
  void aBadRequestNamesItsCause() {
    assertThat(failureOf(run("asksForABusThatTheChipLacks")))
        .hasMessageContaining("the WS0010 has no i2c bus");
    assertThat(failureOf(run("asksForASignalThatTheChipLacks"))).hasMessageContaining("nonesuch");
    assertThat(failureOf(run(Samples.BenchInConstructor.class, "isRefused")))
        .hasMessageContaining("a bench belongs to one test");
  }

  private Path kept() {
    return temp.resolve("kept");
  }

  private Events run(String sample) {
    return run(Samples.class, sample);
  }

  /** Runs a sample, and sees that it leaves no scratch folder however it ends. */
  private Events run(Class<?> samples, String name) {
    Method sample =
        Arrays.stream(samples.getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .findFirst()
            .orElseThrow();
    List<String> scratchBefore = scratchFolders();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Events tests =
          EngineTestKit.engine("junit-jupiter")
              .configurationParameter("junit.jupiter.conditions.deactivate", "*DisabledCondition")
              .configurationParameter("comseg.output.dir", kept().toString())
              .selectors(selectMethod(samples, sample))
              .execute()
              .testEvents();
      assertThat(scratchFolders()).isSubsetOf(scratchBefore);
      return tests;
    } finally {
      System.setOut(out);
    }
  }

  private static List<String> scratchFolders() {
    File tmp = new File(System.getProperty("java.io.tmpdir"));
    return List.of(tmp.list((folder, name) -> name.startsWith("comseg-junit")));
  }

  private static Throwable failureOf(Events tests) {
    assertThat(tests.failed().count()).isOne();
    TestExecutionResult result =
        tests.failed().list().get(0).getRequiredPayload(TestExecutionResult.class);
    return result.getThrowable().orElseThrow();
  }
}

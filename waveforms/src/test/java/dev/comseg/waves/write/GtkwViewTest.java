package dev.comseg.waves.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GtkwViewTest {
  private static final List<String> TEXTS =
      List.of(
          "Clear Display", "", "?red?x", "é ▒ \\ \"q\"", "$end #1", "a\nb\0c", "😀".repeat(9999));

  /** Prints what GTKWave has loaded: each trace with its value at 2 ms, and the first marker. */
  private static final String QUERY =
      """
      gtkwave::setMarker 2000000000
      foreach name [gtkwave::getDisplayedSignals] {
        puts "trace $name=[gtkwave::getTraceValueAtMarkerFromName $name]"
      }
      puts "upper [gtkwave::getTraceValueAtMarkerFromName {board.db[7:4]}]"
      puts "marker [gtkwave::getNamedMarker A]"
      gtkwave::/File/Quit
      """;

  @TempDir Path folder;

  @Test
  void gtkwaveOpensTheViewFromAnotherFolderAfterBothFilesHaveMoved() throws IOException {
    Outside.needs("xvfb-run", "gtkwave");
    writeRun(folder.resolve("first/a run.vcd"), folder.resolve("first/a run.gtkw"));
    Files.move(folder.resolve("first"), folder.resolve("moved"));
    Files.writeString(folder.resolve("query.tcl"), QUERY);

    String messages = gtkwave("--exit");
    assertThat(messages).contains("[0] start time.", "[7000000000] end time.");
    assertThat(messages.lines().filter(line -> !line.contains("WARNING **")))
        .noneMatch(line -> line.matches("(?i).*(error|malformed|near byte|unknown|not found).*"));
    assertThat(gtkwave("--script=query.tcl"))
        .contains("board.master.e=0", "board.master.com[15:0]=0004", "com[0]=", "com[2]=")
        .contains("board.frame[31:0]=26\n", "upper C\n")
        .contains("board.instruction= ?red?x", "marker 1000000000");
  }

  @Test
  void markersPastTheTwentySixthAreDropped() throws IOException {
    GtkwView view = new GtkwView(folder.resolve("a.vcd"));
    for (int i = 0; i < 30; i++) {
      view.marker(i, "m" + i + "\n");
    }
    view.write(folder.resolve("a.gtkw"));
    assertThat(Files.readString(folder.resolve("a.gtkw")))
        .contains(" 24 25\n", "[markername] Zm25 \n")
        .doesNotContain("m26");
  }

  @Test
  void aViewThatGtkwaveSavedIsKeptAndOneOfTheFirstReleaseIsNot() throws IOException {
    Path view = folder.resolve("a.gtkw");
    String body = "[dumpfile] \"a.vcd\"\n[savefile] \"a.gtkw\"\n[timestart] 0\n[size] 1400 900\n";
    String saved = "[*]\n[*] GTKWave Analyzer v3.3.118 (w)1999-2023 BSI\n[*]\n" + body;
    GtkwView fresh = new GtkwView(folder.resolve("a.vcd")).heading("Fresh");

    fresh.write(Files.writeString(view, saved));
    assertThat(view).hasContent(saved);

    fresh.write(Files.writeString(view, body));
    assertThat(view).content().contains("Fresh");
  }

  private String gtkwave(String option) {
    return Outside.run(folder, "xvfb-run", "-a", "gtkwave", option, "moved/a run.gtkw").succeeded();
  }

  private static void writeRun(Path file, Path view) {
    try (VcdWriter vcd = VcdWriter.create(file, "Grüße: $end $\nend")) {
      int e = vcd.wire("board.master.e", 1);
      int instruction = vcd.text("board.instruction");
      int com = vcd.wire("board.master.com", 16);
      int db = vcd.wire("board.db", 8);
      int volts = vcd.real("board.v16");
      vcd.change(vcd.wire("board.frame", 32), 26);
      for (int i = 0; i < TEXTS.size(); i++) {
        vcd.change(e, i);
        vcd.changeText(instruction, TEXTS.get(i));
        vcd.change(db, 0xC0, 0, 0x0F);
        vcd.change(com, 1L << i);
        vcd.changeReal(volts, 1e-5 + 2 * i);
        vcd.at((i + 1) * 1_000_000_000L);
      }
    }
    new GtkwView(file)
        .heading("Bus")
        .signal("board.master.e", 1)
        .text("board.instruction")
        .signal("board.master.com", 16)
        .bit("board.master.com", 16, 0, "COM1")
        .bit("board.master.com", 16, 2, "COM3")
        .count("board.frame", 32)
        .upperBits("board.db", 8, 4)
        .analog("board.v16")
        .marker(1_000_000_000, "write-while-busy")
        .window(0, 7_000_000_000L)
        .write(view);
  }
}

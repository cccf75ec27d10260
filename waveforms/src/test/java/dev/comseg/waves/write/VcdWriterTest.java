package dev.comseg.waves.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.comseg.waves.Jvm;
import dev.comseg.waves.Played;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.read.Capture;
import dev.comseg.waves.read.CaptureReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VcdWriterTest {
  @TempDir Path folder;

  private static String written(Consumer<VcdWriter> steps) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (VcdWriter vcd = VcdWriter.to(out, "costs 5 $end")) {
      steps.accept(vcd);
    }
    return out.toString(US_ASCII);
  }

  @Test
  void writesScopesFromTheDotsAndOnlyWhatChanges() {
    String text =
        written(
            vcd -> {
              int e = vcd.wire("board.master.e", 1);
              int volts = vcd.real("board.v16");
              int db = vcd.wire("board.master.db", 4);
              int note = vcd.text("board.a: note");
              vcd.change(e, 1);
              vcd.change(db, 0b1111, 0b1000, 0b0100);
              vcd.at(5);
              vcd.change(e, 1);
              vcd.at(10);
              vcd.change(db, 0x13);
              vcd.change(e, 0, 0, 1);
              vcd.changeReal(volts, 11.5);
              vcd.changeText(note, "é 1");
              vcd.at(20);
              vcd.change(db, 3);
              vcd.changeReal(volts, 11.5);
              vcd.changeText(note, "é 1");
              vcd.at(30);
            });
    assertThat(text)
        .isEqualTo(
            """
            $version comseg $end
            $comment
              costs 5 ?end
            $end
            $timescale 1 ps $end
            $scope module board $end
            $var real 64 " v16 $end
            $var string 1 $ a__note $end
            $scope module master $end
            $var wire 1 ! e $end
            $var wire 4 # db [3:0] $end
            $upscope $end
            $upscope $end
            $enddefinitions $end
            #0
            1!
            bxz11 #
            #10
            b11 #
            z!
            r11.5 "
            s\\303\\251\\0401 $
            #30
            """);
  }

  @Test
  void timesOfEveryLengthAreSpeltAsJavaSpellsThem() {
    for (long power = 1; power <= 1_000_000_000_000_000_000L && power > 0; power *= 10) {
      for (long ps : new long[] {power - 1, power, power + power / 7}) {
        assertThat(written(vcd -> vcd.at(ps))).endsWith("\n#" + ps + "\n");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"round.vcd", "round.vcd.gz"})
  void whatIsWrittenIsReadBackAcrossManyBlocks(String name) {
    Random random = new Random(2);
    List<String> expected = new ArrayList<>();
    Path file = folder.resolve(name);
    try (VcdWriter vcd = VcdWriter.create(file, "chip rs0012\nbus spi")) {
      int seg = vcd.wire("top.seg", 100);
      int db = vcd.wire("top.db", 8);
      int[] others = IntStream.range(0, 200).map(i -> vcd.wire("top.r" + i, 1 + i % 64)).toArray();
      for (int step = 0; step < 3000; step++) {
        long[] words = {random.nextLong() >>> (step % 64), step % 3 == 0 ? 0 : random.nextLong()};
        long unknown = step % 5 == 0 ? random.nextLong() : 0;
        vcd.at(step * 833_333L);
        vcd.change(seg, words);
        vcd.change(db, step, unknown & ~1, 0);
        IntStream.of(others).forEach(id -> vcd.change(id, random.nextLong()));
        expected.add(
            step * 833_333L
                + ":"
                + Played.levels(20, words[0] >>> 44, 0)
                + Played.levels(36, words[1], 0)
                + Played.levels(8, step & ~(unknown & ~1), unknown & ~1));
      }
    }
    Capture capture = CaptureReader.open(file);
    assertThat(capture.comment()).isEqualTo("chip rs0012\nbus spi");
    assertThat(capture.channels().get(100).path()).isEqualTo("top.db[0]");
    assertThat(Played.of(capture, IntStream.range(44, 108).toArray()).changes())
        .isEqualTo(expected);
  }

  @Test
  void aChangeAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (VcdWriter vcd = VcdWriter.to(OutputStream.nullOutputStream(), "")) {
      int narrow = vcd.wire("narrow", 8);
      int wide = vcd.wire("wide", 100);
      long[] words = new long[2];
      long before = 0;
      for (int i = 0; i < 400_000; i++) {
        before = i == 200_000 ? threads.getCurrentThreadAllocatedBytes() : before;
        words[1] = i;
        vcd.at(i);
        vcd.change(narrow, i);
        vcd.change(wide, words);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(200_000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut.vcd", "cut.vcd.gz"})
  void aRunInterruptedAtFullSpeedStaysReadable(String name) throws Exception {
    Jvm.interrupt(Endless.class, folder.resolve(name));
    long[] count = {0};
    CaptureReader.open(folder.resolve(name))
        .play(
            new int[] {0},
            (ps, high, unknown) ->
                count[0] += ps == count[0] && high == ps % 2 ? 1 : Integer.MIN_VALUE);
    assertThat(count[0]).isGreaterThanOrEqualTo(Endless.READY_AT);
  }

  @Test
  void anInterruptedRunKeepsChangesThatFillNoBlock() throws Exception {
    Jvm.interrupt(Stalling.class, folder.resolve("few.vcd"));
    assertThat(Played.of(folder.resolve("few.vcd")).changes()).containsExactly("7:1");
  }

  @Test
  void aFailedWriteIsARefusal() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThatThrownBy(VcdWriter.to(closed, "")::close)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot write");
  }

  @Test
  void misuseIsCaught() {
    try (VcdWriter vcd = VcdWriter.to(OutputStream.nullOutputStream(), "")) {
      int real = vcd.real("a");
      assertThatThrownBy(() -> vcd.wire("a", 1)).hasMessage("a is declared twice");
      vcd.at(2);
      assertThatThrownBy(() -> vcd.at(1)).hasMessageContaining("backwards");
      assertThatThrownBy(() -> vcd.text("b")).hasMessageContaining("declared after");
      assertThatThrownBy(() -> vcd.change(real, 1)).hasMessageContaining("REAL");
    }
  }

  static final class Endless {
    static final long READY_AT = 600_000;

    public static void main(String[] arguments) {
      VcdWriter vcd = VcdWriter.create(Path.of(arguments[0]), "");
      int clock = vcd.wire("clock", 1);
      for (long ps = 0; ; ps++) {
        vcd.at(ps);
        vcd.change(clock, ps);
        if (ps == READY_AT) {
          System.out.println("ready");
        }
      }
    }
  }

  static final class Stalling {
    public static void main(String[] arguments) {
      VcdWriter vcd = VcdWriter.create(Path.of(arguments[0]), "");
      int e = vcd.wire("e", 1);
      vcd.at(7);
      vcd.change(e, 1);
      vcd.at(8);
      System.out.println("ready");
      new Semaphore(0).acquireUninterruptibly();
    }
  }
}

package dev.comseg.waves.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.waves.Played;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SigrokSessionTest extends ReaderTestBase {
  static final String METADATA =
      """
      [device 1]
      capturefile = logic-1
      samplerate = 24 MHz
      unitsize = 3
      probe1 = RS
      probe18 = E
      """;

  @Test
  void chunksJoinInNumericOrderEvenInTheMiddleOfASample() throws IOException {
    String samples = "\1\0\0" + "\1\7\0" + "\0\0\2" + "\0\0\0";
    List<String> members = new ArrayList<>(List.of("metadata", METADATA));
    for (int i = samples.length(); i > 0; i--) {
      members.addAll(List.of("logic-1-" + i, samples.substring(i - 1, i)));
    }
    assertThat(Played.of(file(zip(members.toArray(String[]::new)))))
        .isEqualTo(
            new Played(
                List.of("RS", "E"), 41_667, List.of("0:10", "83333:01", "125000:00"), 166_667));
  }

  @Test
  void aFractionalPeriodDoesNotDrift() throws IOException {
    Path file = file(zip("metadata", METADATA, "logic-1", "\0\0\0".repeat(240_000) + "\1\0\0"));
    assertThat(Played.of(file).changes()).containsExactly("0:00", "10000000000:10");
  }

  @Test
  void aRateThatContradictsTheFileIsRefused() throws IOException {
    Path file = file(zip("metadata", METADATA, "logic-1", "\0\0\0"));
    assertThat(CaptureReader.open(file, 41_666).samplePeriod()).isEqualTo(41_667);
    assertThatThrownBy(() -> CaptureReader.open(file, 1000))
        .hasMessageContaining("leave out --sample-rate");
  }

  @Test
  void otherAndIncompleteArchivesAreRefused() throws IOException {
    assertRefused(file(zip("notes", "")), "not a session of sigrok", "export it as CSV");
    assertRefused(file(zip("metadata", "[device 1]\nanalog1=A0")), "no digital channel");
    assertRefused(file(zip("metadata", METADATA, "logic-1", "")), "holds no samples");
    assertRefused(
        file(zip("metadata", METADATA, "logic-1-1", "abc", "logic-1-3", "abc")),
        "\"logic-1-2\" are missing");
  }

  @Test
  void samplesThatBelieTheirChecksumOrSizeAreRefused() throws IOException {
    int checksumField = 16;
    int sizeField = 24;
    for (int field : new int[] {checksumField, sizeField}) {
      byte[] zip = zip("metadata", METADATA, "logic-1", "abcdef");
      patchDirectory(zip, field, 3);
      assertRefused(file(zip), "damaged");
    }
  }

  @Test
  void aSessionThatInflatesPastTheLimitIsRefusedWhenOpened() throws IOException {
    List<String> members = new ArrayList<>(List.of("metadata", METADATA));
    for (int i = 1; i <= 33; i++) {
      members.addAll(List.of("logic-1-" + i, "abc"));
    }
    byte[] zip = zip(members.toArray(String[]::new));
    patchDirectory(zip, 24, Integer.MAX_VALUE);
    assertThatThrownBy(() -> CaptureReader.open(file(zip))).hasMessageContaining("limit of 64 GiB");
  }

  /** Overwrites a field in the directory entry of every member but the first. */
  private static void patchDirectory(byte[] zip, int field, int value) {
    String text = new String(zip, ISO_8859_1);
    String entry = "PK\1\2";
    for (int at = text.lastIndexOf(entry);
        at > text.indexOf(entry);
        at = text.lastIndexOf(entry, at - 1)) {
      ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(at + field, value);
    }
  }
}

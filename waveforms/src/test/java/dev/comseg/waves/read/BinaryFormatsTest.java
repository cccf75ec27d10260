package dev.comseg.waves.read;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.waves.Played;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Logic 2's binary export and DSView's sessions, built from their layouts. */
class BinaryFormatsTest extends ReaderTestBase {
  static final String DSL_HEADER =
      """
      [header]
      device mode = 0
      total samples = 84
      total blocks = 2
      samplerate = 1 MHz
      probe0 = RS
      probe1 = off
      probe5 = E
      """;

  /** Writes an Integer in four bytes, and a Long or a Double in eight. */
  static byte[] saleae(Number... fields) {
    ByteBuffer bytes = ByteBuffer.allocate(1024).order(LITTLE_ENDIAN);
    bytes.put("<SALEAE>".getBytes(ISO_8859_1));
    for (Number field : fields) {
      if (field instanceof Integer) {
        bytes.putInt(field.intValue());
      } else if (field instanceof Long) {
        bytes.putLong(field.longValue());
      } else {
        bytes.putDouble(field.doubleValue());
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static byte[] dsl(String header) throws IOException {
    String zeros = "\0".repeat(8);
    return zip(
        "header",
        header,
        "L-0/0",
        "\003" + zeros,
        "L-0/1",
        "\001\020",
        "L-5/0",
        zeros + "\177",
        "L-5/1",
        "\0\010");
  }

  @Test
  void logic2sChannelsAreMergedAndKeepTheirNumbers() throws IOException {
    Files.write(folder.resolve("digital_2.bin"), saleae(0, 0, 1, -2e-6, 8e-6, 2L, 0.0, 4e-6));
    Files.write(folder.resolve("digital_10.bin"), saleae(0, 0, 0, -2e-6, 8e-6, 2L, 4e-6, 6e-6));

    assertThat(Played.of(folder))
        .isEqualTo(
            new Played(
                List.of("Channel 2", "Channel 10"),
                2_000_000,
                List.of("0:10", "2000000:00", "6000000:11", "8000000:10"),
                10_000_000));
  }

  @Test
  void version1StatesItsRateAndHasGapsBetweenItsChunks() {
    Played played =
        Played.of(file(saleae(1, 0, 2L, 0, 1e9, 0.0, 3e-9, 1L, 1e-9, 1, 1e9, 7e-9, 9e-9, 0L)));

    assertThat(played.period()).isEqualTo(1000);
    assertThat(played.changes())
        .containsExactly("0:0", "1000:1", "3000:x", "gap 3000..7000", "7000:1");
    assertThat(played.end()).isEqualTo(9000);
  }

  @Test
  void whatIsWrongWithAnExportIsNamed() throws IOException {
    assertRefused(folder, "no digital_N.bin");
    assertRefused(file(saleae(0, 1, 0.0)), "volts");
    assertRefused(file(saleae(2, 0)), "not version 0 or 1");
    assertRefused(file(saleae(0, 0, 0, 0.0, 1.0, 2L, 0.5)), "cut off");
    assertRefused(file(saleae(0, 0, 0, 0.0, 1.0, 2L, 0.5, 0.25)), "backwards");
  }

  @Test
  void dsViewsBitsRunFromTheLowestAcrossWordsAndBlocks() throws IOException {
    Played played = Played.of(file(dsl(DSL_HEADER)));

    assertThat(played.labels()).containsExactly("RS", "E");
    assertThat(played.changes())
        .map(change -> change.replace("000000:", "us:"))
        .containsExactly("0:10", "2us:00", "64us:01", "71us:00", "72us:10", "73us:00", "83us:01");
    assertThat(played.end()).isEqualTo(84_000_000);
  }

  @Test
  void whatIsWrongWithASessionIsNamed() throws IOException {
    assertRefused(file(dsl(DSL_HEADER.replace("mode = 0", "mode = 1"))), "volts");
    assertRefused(file(dsl(DSL_HEADER.replace("84", "89"))), "fewer samples");
    assertRefused(file(zip("[Content_Types].xml", "")), "workbook");
    assertRefused(file("GHDLwave\n"), "--vcd=");
  }
}

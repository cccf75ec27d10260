package dev.comseg.avr;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.avr.image.BadImageException;
import dev.comseg.avr.image.Image;
import dev.comseg.testing.AvrTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageTest {
  private static final String SOURCE = "volatile int n = 7; int main(void) { for (;;) n++; }";

  @TempDir static Path folder;
  private static byte[] elf;
  private static String hex;

  @BeforeAll
  static void build() throws IOException {
    Path built = AvrTools.compile(folder, "count.c", SOURCE, "-gdwarf-4");
    elf = Files.readAllBytes(built);
    hex = Files.readString(AvrTools.toHex(built));
  }

  @Test
  void aHexFileHoldsWhatItsElfDoesHoweverItWasSaved() {
    for (byte[] saved :
        List.of(
            hex.getBytes(UTF_8),
            ("\uFEFF\n" + hex.replace("\r\n", " \n\n").toLowerCase(Locale.ROOT)).getBytes(UTF_8),
            ("\uFEFF" + hex).getBytes(UTF_16LE))) {
      assertThat(words(Image.of(saved))).isEqualTo(words(Image.of(elf)));
    }
  }

  @Test
  void aDamagedFileGetsOneError() {
    assertRefused(new byte[0], "the file is empty");
    assertRefused(SOURCE.getBytes(UTF_8), "neither an ELF nor an Intel HEX file");
    assertRefused(Arrays.copyOf(elf, 700), "cut short: it has 700 bytes");
    assertRefused(hex.substring(0, 60).getBytes(UTF_8), "cut short in line 2");
    assertRefused(hex.replace(":00000001FF", "").getBytes(UTF_8), "its end record is missing");
    assertRefused(":0200000000C03F\n".getBytes(UTF_8), "checksum 3F, but its bytes give 3E");
    assertRefused(":00000001FF\n".getBytes(UTF_8), "no program at address 0");
    assertRefused(":020000040800F2\n:0100000000FF\n".getBytes(UTF_8), "memory at 0x8000000");
    byte[] arm = elf.clone();
    arm[18] = 40;
    assertRefused(arm, "built for an ARM");
  }

  @ParameterizedTest
  @CsvSource({"atmega2560, ATmega2560", "attiny85, ATtiny85", "atmega324p, 31 interrupt vectors"})
  void anotherAvrIsRefusedEvenAsHex(String device, String hint) throws IOException {
    Path other = AvrTools.compile(folder, "other.c", SOURCE, "-mmcu=" + device);

    assertRefused(Files.readAllBytes(other), "built for the " + device);
    assertRefused(Files.readAllBytes(AvrTools.toHex(other)), hint);
  }

  @Test
  void anElfWithRandomDamageLoadsOrIsRefused() {
    Random random = new Random(1);
    int loaded = 0;
    for (int i = 0; i < 200; i++) {
      byte[] damaged = elf.clone();
      random.ints(12, 4, elf.length).forEach(at -> damaged[at] = (byte) random.nextInt());
      try {
        loaded += Image.of(damaged).sources().at(0xA6).isEmpty() ? 0 : 1;
      } catch (BadImageException e) {
        assertThat(e.getMessage()).isNotBlank();
      }
    }
    assertThat(loaded).isBetween(1, 199);
  }

  private static void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(() -> Image.of(file))
        .isInstanceOf(BadImageException.class)
        .hasMessageContaining(reason);
  }

  private static List<Integer> words(Image image) {
    return IntStream.range(0, 200).mapToObj(image.program().flash()::word).toList();
  }
}

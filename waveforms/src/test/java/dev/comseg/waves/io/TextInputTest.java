package dev.comseg.waves.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static TextInput input(byte[] bytes) {
    return TextInput.of(new ByteArrayInputStream(bytes), "t");
  }

  private static List<String> lines(TextInput in) {
    List<String> lines = new ArrayList<>();
    for (String line = in.nextLine(); line != null; line = in.nextLine()) {
      lines.add(line);
      assertThat(in.lineNumber()).isEqualTo(lines.size());
    }
    return lines;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeReadsTheSameWithOrWithoutAMarkAndWithAnyLineEnd(String charset) {
    List<String> lines = List.of("text \"Grüße 日本 😀\"", "", "wait 5µs");
    for (String mark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        for (String tail : List.of("", end, "\032")) {
          byte[] bytes = (mark + String.join(end, lines) + tail).getBytes(Charset.forName(charset));
          assertThat(lines(input(bytes))).isEqualTo(lines);
        }
      }
    }
  }

  @Test
  void aCtrlZOnALineOfItsOwnIsBlank() {
    assertThat(lines(TextInput.of("a\r\n\032", "t"))).containsExactly("a", "");
  }

  @Test
  void linesAndCharactersSurviveEveryBufferBoundary() {
    Random random = new Random(1);
    List<String> lines = random.ints(300, 0, 3000).mapToObj(n -> "a" + "😀".repeat(n)).toList();
    assertThat(lines(input(String.join("\r\n", lines).getBytes(UTF_16)))).isEqualTo(lines);
    assertThat(lines(TextInput.of("a\r\n".repeat(70_000), "t"))).hasSize(70_000).containsOnly("a");
  }

  @Test
  void aLineThatIsNotUtf8IsWindows1252() {
    TextInput in = input("5 \u0080 caf\u00E9\nplain".getBytes(ISO_8859_1));
    assertThat(in.nextLine()).isEqualTo("5 € café");
    assertThat(in.lineWasLegacy()).isTrue();
    assertThat(in.nextLine()).isEqualTo("plain");
    assertThat(in.lineWasLegacy()).isFalse();
  }

  @Test
  void binaryDataIsRefused() {
    assertThatThrownBy(() -> lines(TextInput.of("a line\nPK\3\4\0\0", "t")))
        .hasMessageStartingWith("t:2: this is binary data");
  }

  @Test
  void aLineMayReachTheLimitAndAnEndlessOneIsRefused() {
    assertThat(TextInput.of("a".repeat(1 << 20), "t").nextLine()).hasSize(1 << 20);
    @SuppressWarnings("InputStreamSlowMultibyteRead")
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }
        };
    assertThatThrownBy(() -> TextInput.of(endless, "t").nextLine())
        .hasMessageStartingWith("t:1: the line is longer than the limit");
  }

  @Test
  void aMissingFileAndADirectoryAreNamedAsSuch(@TempDir Path folder) {
    assertThatThrownBy(() -> TextInput.open(folder.resolve("x")))
        .hasMessageContaining("x: no such file");
    assertThatThrownBy(() -> TextInput.open(folder)).hasMessageContaining("is a directory");
  }

  @Test
  void quotedTextIsShortAndHarmless() {
    assertThat(BadInputException.quote("é\033[2J\n")).isEqualTo("\"é\\u001B[2J\\n\"");
    assertThat(BadInputException.quote("😀".repeat(99))).isEqualTo('"' + "😀".repeat(40) + "...\"");
  }
}

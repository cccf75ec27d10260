package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One call of the command, in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return withInput(new byte[0], arguments);
  }

  /** Runs a script from standard input, with a JSON report. */
  static Run script(String script, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("run", "-", "--json"));
    arguments.addAll(List.of(options));
    return withInput(script.getBytes(UTF_8), arguments.toArray());
  }

  static Run withInput(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new ByteArrayInputStream(input), out, err, words);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the values at a path in the JSON report, such as {@code findings.rule}. */
  List<String> values(String path) {
    assertThat(status).as(err).isNotEqualTo(ExitStatus.REFUSED);
    Map<String, List<String>> values = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(out)) {
      for (JsonToken token; (token = json.nextToken()) != null; ) {
        if (token.isScalarValue()) {
          String pointer = json.getParsingContext().pathAsPointer().toString();
          String key = pointer.replaceAll("/[0-9]+", "").substring(1).replace('/', '.');
          values.computeIfAbsent(key, unused -> new ArrayList<>()).add(json.getText());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values.getOrDefault(path, List.of());
  }

  double number(String path) {
    return Double.parseDouble(values(path).get(0));
  }

  List<String> rows() {
    return values("screen.text").stream().map(String::stripTrailing).toList();
  }

  List<String> rules(String severity) {
    List<String> rules = values("findings.rule");
    List<String> severities = values("findings.severity");
    List<String> chosen = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      if (severities.get(i).equals(severity)) {
        chosen.add(rules.get(i));
      }
    }
    return chosen;
  }

  /** Returns the message, having checked that it is the only output of a refusal. */
  String refusal() {
    assertThat(status).as(out).isEqualTo(ExitStatus.REFUSED);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).doesNotContain("Exception", "fault of comseg");
    return err;
  }
}

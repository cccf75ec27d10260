package dev.comseg.bench.out.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.verilog.Template;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A piece of the model's fixed text, and the Verilog literals with which its gaps are filled. */
final class ModelText {
  private final String resource;
  private final Map<String, String> gaps = new HashMap<>();

  ModelText(String resource) {
    this.resource = resource;
  }

  ModelText with(String gap, CharSequence text) {
    gaps.put(gap, text.toString());
    return this;
  }

  ModelText with(String gap, long number) {
    return with(gap, Long.toString(number));
  }

  ModelText with(String gap, boolean flag) {
    return with(gap, flag ? 1 : 0);
  }

  String text() {
    return Template.fill(
        Objects.requireNonNull(ModelText.class.getResourceAsStream(resource)), gaps);
  }

  static String time(long picoseconds) {
    return "64'sd" + picoseconds;
  }

  /** Returns a string literal in plain ASCII that stands for the text's UTF-8. */
  static String string(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (byte code : text.getBytes(UTF_8)) {
      if (code < ' ' || code > '~') {
        literal.append('\\').append(Integer.toOctalString(0x200 | (code & 0xFF)).substring(1));
      } else {
        literal.append(code == '"' || code == '\\' ? "\\" : "").append((char) code);
      }
    }
    return literal.append('"').toString();
  }

  /** As {@link #string}, for the first argument of {@code $write}, where % would be a format. */
  static String message(String text) {
    return string(text.replace("%", "%%"));
  }

  /** Joins values into one, the first of them in the lowest bits. */
  static String fields(Collection<String> values) {
    StringBuilder joined = new StringBuilder();
    values.forEach(value -> joined.insert(0, joined.isEmpty() ? value : value + ", "));
    return values.size() == 1 ? joined.toString() : "{" + joined + "}";
  }

  static String identifier(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}

package dev.comseg.verilog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** Fixed text that is kept as a resource, with gaps written <code>${name}</code>. */
public final class Template {
  private Template() {}

  /** Reads a resource, closes it, and fills in its gaps. */
  public static String fill(InputStream resource, Map<String, String> gaps) {
    try (resource) {
      String text = new String(resource.readAllBytes(), UTF_8);
      for (Map.Entry<String, String> gap : gaps.entrySet()) {
        text = text.replace("${" + gap.getKey() + "}", gap.getValue());
      }
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String load(String name) {
    return load(name, Map.of());
  }

  static String load(String name, Map<String, String> gaps) {
    return fill(Objects.requireNonNull(Template.class.getResourceAsStream(name)), gaps);
  }
}

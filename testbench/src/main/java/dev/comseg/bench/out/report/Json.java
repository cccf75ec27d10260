package dev.comseg.bench.out.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Writes the fields of a JSON object. Every document begins with the version of the format. */
public final class Json {
  private static final int FORMAT = 1;

  private interface Write {
    void run() throws IOException;
  }

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  public static String document(Consumer<Json> fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      out.writeStartObject();
      fields.accept(new Json(out).number("format", FORMAT));
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  public Json text(String name, String value) {
    return write(() -> out.writeStringField(name, value));
  }

  public Json flag(String name, boolean value) {
    return write(() -> out.writeBooleanField(name, value));
  }

  public Json number(String name, long value) {
    return write(() -> out.writeNumberField(name, value));
  }

  public Json number(String name, double value, int decimals) {
    return plain(name, BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** Writes picoseconds as nanoseconds, with a fraction only if there is one. */
  public Json nanoseconds(String name, long picoseconds) {
    return plain(name, BigDecimal.valueOf(picoseconds, 3));
  }

  public Json nothing(String name) {
    return write(() -> out.writeNullField(name));
  }

  public Json texts(String name, List<String> values) {
    write(() -> out.writeArrayFieldStart(name));
    values.forEach(value -> write(() -> out.writeString(value)));
    return write(out::writeEndArray);
  }

  /** Writes the numbers on one line. */
  public Json numbers(String name, List<Integer> values) {
    write(() -> out.writeFieldName(name));
    return write(() -> out.writeRawValue(values.toString()));
  }

  public Json object(String name, Consumer<Json> fields) {
    write(() -> out.writeObjectFieldStart(name));
    fields.accept(this);
    return write(out::writeEndObject);
  }

  public <T> Json objects(String name, List<T> values, BiConsumer<Json, T> fields) {
    write(() -> out.writeArrayFieldStart(name));
    for (T value : values) {
      write(out::writeStartObject);
      fields.accept(this, value);
      write(out::writeEndObject);
    }
    return write(out::writeEndArray);
  }

  private Json plain(String name, BigDecimal value) {
    write(() -> out.writeFieldName(name));
    return write(() -> out.writeNumber(value.stripTrailingZeros().toPlainString()));
  }

  private Json write(Write step) {
    try {
      step.run();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

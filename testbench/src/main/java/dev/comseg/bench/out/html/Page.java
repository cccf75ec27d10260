package dev.comseg.bench.out.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.util.Base64;
import java.util.Collection;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Joins page.html, the files that it includes, and a run's data into one file. The data is gzipped
 * JSON in Base64, so no text in it can be taken for markup.
 */
final class Page {
  private static final Pattern INCLUDE = Pattern.compile("\\{\\{([a-z.-]+)}}");
  private static final int BUFFER_BYTES = 1 << 16;

  private Page() {}

  static void write(Record run, OutputStream out) throws IOException {
    String template = new String(resource("page.html"), UTF_8);
    Matcher include = INCLUDE.matcher(template);
    int copied = 0;
    while (include.find()) {
      out.write(template.substring(copied, include.start()).getBytes(UTF_8));
      out.write(include.group(1).equals("run") ? packed(run) : resource(include.group(1)));
      copied = include.end();
    }
    out.write(template.substring(copied).getBytes(UTF_8));
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }

  private static byte[] packed(Record run) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    OutputStream gzip = new GZIPOutputStream(Base64.getMimeEncoder().wrap(packed), BUFFER_BYTES);
    try (JsonGenerator json = new JsonFactory().createGenerator(gzip)) {
      write(json, run);
    }
    return packed.toByteArray();
  }

  /** A record becomes an object, with its components as fields. */
  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Record record) {
      json.writeStartObject();
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        json.writeFieldName(component.getName());
        write(json, valueOf(component, record));
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  private static @Nullable Object valueOf(RecordComponent component, Record record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The page's records must be in its own package", e);
    }
  }
}

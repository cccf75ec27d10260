package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.waves.io.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The INI file in a sigrok session. Only the first device counts. */
final class SigrokMetadata {
  private final Map<String, String> values = new HashMap<>();
  private final CaptureFile file;

  SigrokMetadata(CaptureFile file, ZipFile zip) throws IOException {
    this.file = file;
    ZipEntry entry = zip.getEntry("metadata");
    if (entry == null) {
      throw file.refusal("is a ZIP file but not a sigrok session; export it as CSV or VCD");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] text = in.readNBytes(Limits.HEADER_BYTES);
      if (in.read() >= 0) {
        throw file.refusal("its metadata is past the limit of 1 MiB; save the session again");
      }
      read(TextInput.of(new ByteArrayInputStream(text), file.path() + " (metadata)"));
    }
  }

  /** Returns the name of the member that holds the samples, or that its chunks start with. */
  String captureFile() {
    String name = values.get("capturefile");
    if (name == null) {
      throw file.refusal("holds no digital channel; record the pins as logic channels");
    }
    return name;
  }

  /** Returns the bytes in one sample. */
  int unitSize() {
    String text = values.getOrDefault("unitsize", "");
    int size = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
    if (size < 1 || size * Byte.SIZE > Limits.COLUMNS) {
      throw file.refusal(
          "its unitsize " + quote(text) + " is not 1 to 128; save the session again");
    }
    return size;
  }

  SampleClock clock() {
    return SampleClock.ofRate(values.getOrDefault("samplerate", ""));
  }

  /** Returns the names of the recorded channels by their bit in a sample. */
  SortedMap<Integer, String> probes() {
    SortedMap<Integer, String> probes = new TreeMap<>();
    int bits = unitSize() * Byte.SIZE;
    for (int bit = 0; bit < bits; bit++) {
      String name = values.get("probe" + (bit + 1));
      if (name != null) {
        probes.put(bit, name);
      }
    }
    return probes;
  }

  private void read(TextInput ini) {
    int devices = 0;
    for (String line = ini.nextLine(); line != null; line = ini.nextLine()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[device")) {
        devices++;
      } else if (equals > 0 && devices <= 1) {
        String key = line.substring(0, equals).strip().toLowerCase(Locale.ROOT);
        values.put(key, line.substring(equals + 1).strip());
      }
    }
  }
}

package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.comseg.waves.io.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A capture that is a ZIP file: settings in one member, and samples in others. */
final class Archive implements AutoCloseable {
  private final CaptureFile file;
  private final ZipFile zip;

  Archive(CaptureFile file) throws IOException {
    this.file = file;
    // Any bytes are a name in this charset, so a damaged name cannot raise an exception.
    zip = new ZipFile(file.path().toFile(), ISO_8859_1);
  }

  List<String> names() throws ZipException {
    try {
      return zip.stream().map(ZipEntry::getName).toList();
    } catch (IllegalArgumentException damagedEntry) {
      throw new ZipException(String.valueOf(damagedEntry.getMessage()));
    }
  }

  /** Reads an INI file, with its keys in lower case. Only the first device counts. */
  Map<String, String> settings(String name) throws IOException {
    byte[] text;
    try (InputStream in = zip.getInputStream(member(name))) {
      text = in.readNBytes(CaptureLimits.HEADER_BYTES);
      if (in.read() >= 0) {
        throw file.refusal("its " + name + " is past the limit of 1 MiB; save the session again");
      }
    }
    TextInput ini = TextInput.of(new ByteArrayInputStream(text), file.path() + " (" + name + ")");
    Map<String, String> values = new HashMap<>();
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
    return values;
  }

  /** Returns how many bytes the members inflate to, which must be within the limit. */
  long sizeOf(List<String> names) {
    long total = 0;
    for (String name : names) {
      total += member(name).getSize();
      file.checkInflated(total);
    }
    return total;
  }

  /** Opens a member, checking its size and checksum, since ZipFile itself checks neither. */
  InputStream samples(String name) throws IOException {
    ZipEntry member = member(name);
    return new CheckedInputStream(zip.getInputStream(member), new CRC32()) {
      private long left = member.getSize();

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        left -= Math.max(0, count);
        boolean whole = left == 0 && getChecksum().getValue() == member.getCrc();
        if ((count < 0 || left <= 0) && !whole) {
          throw new ZipException(name + " does not match its size or checksum");
        }
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private ZipEntry member(String name) {
    ZipEntry member = zip.getEntry(name);
    if (member == null) {
      throw file.refusal("the samples in " + quote(name) + " are missing; save the session again");
    }
    return member;
  }
}

package dev.comseg.sim.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps generated classes in a folder from one process to the next, since compiling is a fifth of a
 * short run.
 *
 * <p>A file holds a checksum, the whole key and the class, so one that is damaged, or was made from
 * anything else or by another build, is never used. The key's hash picks one of a fixed number of
 * files, which bounds the folder. If the folder fails in any way, the class is simply compiled.
 */
final class ClassCache {
  /** The launchers name a folder of the user's own. Without one nothing is kept. */
  private static final String FOLDER_PROPERTY = "comseg.cache";

  private static final int FILES = 256;
  private static final int LARGEST_FILE = 1 << 20;

  private final File folder;
  private final String build;

  ClassCache(File folder, String build) {
    this.folder = folder;
    this.build = build;
  }

  /** Returns the cache of this process; null unless it has a folder and runs from one jar. */
  static @Nullable ClassCache ofThisProcess() {
    String folder = System.getProperty(FOLDER_PROPERTY, "");
    File jar = new File(System.getProperty("java.class.path", ""));
    return folder.isEmpty() || !jar.isFile()
        ? null
        : new ClassCache(new File(folder), jar + " " + jar.length() + "@" + jar.lastModified());
  }

  /** Returns the class that has been kept for a fingerprint, or else compiles and keeps it. */
  byte[] get(String fingerprint, Supplier<byte[]> compiler) {
    byte[] key = (build + " " + fingerprint + "\n").getBytes(ISO_8859_1);
    File file = new File(folder, Integer.toUnsignedLong(checksum(key, 0)) % FILES + ".bin");
    byte[] kept = read(file);
    int start = Integer.BYTES + key.length;
    if (kept.length > start
        && Arrays.equals(kept, Integer.BYTES, start, key, 0, key.length)
        && ByteBuffer.wrap(kept).getInt() == checksum(kept, Integer.BYTES)) {
      return Arrays.copyOfRange(kept, start, kept.length);
    }
    byte[] bytecode = compiler.get();
    if (start + bytecode.length <= LARGEST_FILE) {
      ByteBuffer entry = ByteBuffer.allocate(start + bytecode.length);
      entry.putInt(0).put(key).put(bytecode).putInt(0, checksum(entry.array(), Integer.BYTES));
      write(file.toPath(), entry.array());
    }
    return bytecode;
  }

  private static byte[] read(File file) {
    try (InputStream in = new FileInputStream(file)) {
      return in.readNBytes(LARGEST_FILE);
    } catch (IOException e) {
      return new byte[0];
    }
  }

  /** The file appears whole, since another run may be reading it. */
  private void write(Path file, byte[] entry) {
    Path draft = file.resolveSibling(System.nanoTime() + ".new");
    try {
      Files.createDirectories(folder.toPath());
      try {
        Files.write(draft, entry, StandardOpenOption.CREATE_NEW);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      // A full or read-only folder only makes the next run as slow as this one.
    }
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, bytes.length - from);
    return (int) crc.getValue();
  }
}

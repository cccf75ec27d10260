package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.comseg.bench.Chip;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Does what users mostly do, in the working folder. The launchers run it once for each build, to
 * learn which classes Java should keep ready.
 */
public final class Rehearsal {
  private static final String METADATA =
      """
      [device 1]
      capturefile=logic-1
      samplerate=1 kHz
      unitsize=1
      probe1=d4
      probe2=d5
      probe3=d6
      probe4=d7
      probe5=rs
      probe6=e
      """;

  /** The two nibbles of 28, 0F and 06 after a single 2, and an H. RS is bit 4. */
  private static final int[] NIBBLES = {0x2, 0x2, 0x8, 0x0, 0xF, 0x0, 0x6, 0x14, 0x18};

  private static final int E = 0x20;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    HeadStart.begin("demo");
    writeCapture(Path.of("capture.sr"));
    Files.writeString(Path.of("idle.bench"), "chip rs0012\ninit\ncmd 0F\ntext \"Hi\"\nwait 9s\n");
    rehearse("demo");
    rehearse("run", "idle.bench");
    rehearse("replay", "out/hello.vcd", "--log");
    for (Chip chip : Chip.values()) {
      rehearse("replay", "capture.sr", "--chip", chip.id(), "--json");
    }
  }

  private static void rehearse(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    if (Main.run(InputStream.nullInputStream(), nowhere, System.err, arguments)
        == ExitStatus.REFUSED) {
      throw new IllegalStateException("comseg refuses " + String.join(" ", arguments));
    }
  }

  private static void writeCapture(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(METADATA.getBytes(US_ASCII));
      zip.putNextEntry(new ZipEntry("logic-1-1"));
      for (int levels : NIBBLES) {
        zip.write(new byte[] {(byte) levels, (byte) (levels | E), (byte) levels});
      }
    }
  }
}

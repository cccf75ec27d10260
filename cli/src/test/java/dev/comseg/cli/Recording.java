package dev.comseg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A capture of a 4-bit 6800 bus, made by hand so that tests do not lean on our own bus master. */
final class Recording {
  static final String NAMES = "RS RW E D4 D5 D6 D7";
  private static final int RS = 1;
  private static final int RW = 2;
  private static final int E = 4;

  private final List<long[]> samples = new ArrayList<>(List.of(new long[] {0, 0}));
  private long now = 1_000;

  /** Waits so many nanoseconds. */
  Recording pause(long nanoseconds) {
    now += nanoseconds;
    return this;
  }

  Recording nibble(int control, int bits) {
    int levels = control | bits << 3;
    for (int strobe : new int[] {0, E, 0}) {
      samples.add(new long[] {now, levels | strobe});
      now += 1_000;
    }
    return this;
  }

  Recording bytes(int control, int... values) {
    for (int value : values) {
      nibble(control, value >> 4).nibble(control, value & 0xF).pause(60_000);
    }
    return this;
  }

  Recording command(int... codes) {
    return bytes(0, codes);
  }

  Recording text(String text) {
    return bytes(RS, text.chars().toArray());
  }

  Recording status(int answer) {
    return bytes(RW, answer);
  }

  Recording read(int answer) {
    return bytes(RW | RS, answer);
  }

  /** Suits all three chips, but for the RS0012's table 2. */
  Recording started() {
    return nibble(0, 2).pause(60_000).command(0x28, 0x0C, 0x06);
  }

  Path vcd(Path folder, String names) throws IOException {
    StringBuilder vcd = new StringBuilder("$timescale 1 ns $end\n");
    String[] channels = names.split(" ", -1);
    for (int i = 0; i < channels.length; i++) {
      vcd.append("$var wire 1 %c %s $end\n".formatted('a' + i, channels[i]));
    }
    vcd.append("$enddefinitions $end\n");
    for (long[] sample : samples) {
      vcd.append('#').append(sample[0]).append('\n');
      for (int i = 0; i < channels.length; i++) {
        vcd.append(sample[1] >> i & 1).append((char) ('a' + i)).append('\n');
      }
    }
    return Files.writeString(folder.resolve("capture.vcd"), vcd);
  }
}

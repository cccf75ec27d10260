package dev.comseg.benchmarks.jmh;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.comseg.waves.read.CaptureReader;
import dev.comseg.waves.write.VcdWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** The time to read a sample of eight channels, which change at every tenth one. */
@SuppressWarnings("NullAway.Init")
public class CaptureBenchmark extends Defaults {
  private static final int SAMPLES = 1_000_000;
  private static final long MICROSECOND = 1_000_000;
  private static final int[] CHANNELS = IntStream.range(0, Byte.SIZE).toArray();

  @Param({"sr", "vcd", "csv"})
  public String format;

  private Path file;

  @Setup
  public void record() throws IOException {
    byte[] samples = new byte[SAMPLES];
    Random random = new Random(1);
    for (int i = 1; i < SAMPLES; i++) {
      samples[i] = i % 10 == 0 ? (byte) random.nextInt() : samples[i - 1];
    }
    file = Files.createTempFile("comseg-capture", "." + format);
    switch (format) {
      case "sr" -> writeSession(samples);
      case "vcd" -> writeVcd(samples);
      default -> writeCsv(samples);
    }
  }

  @TearDown
  public void discard() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public long sample(Blackhole sink) {
    return CaptureReader.open(file).play(CHANNELS, (time, high, unknown) -> sink.consume(high));
  }

  private void writeSession(byte[] samples) throws IOException {
    StringBuilder metadata =
        new StringBuilder("[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\n");
    for (int channel : CHANNELS) {
      metadata.append("probe" + (channel + 1) + "=D" + channel + "\n");
    }
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(metadata.toString().getBytes(US_ASCII));
      zip.putNextEntry(new ZipEntry("logic-1-1"));
      zip.write(samples);
    }
  }

  private void writeVcd(byte[] samples) {
    try (VcdWriter vcd = VcdWriter.create(file, "")) {
      int lines = vcd.wire("analyser.d", Byte.SIZE);
      for (int i = 0; i < SAMPLES; i++) {
        vcd.at(i * MICROSECOND);
        vcd.change(lines, samples[i]);
      }
    }
  }

  private void writeCsv(byte[] samples) throws IOException {
    try (Writer csv = Files.newBufferedWriter(file)) {
      csv.write("Time [us],D0,D1,D2,D3,D4,D5,D6,D7\n");
      for (int i = 0; i < SAMPLES; i++) {
        csv.write(Integer.toString(i));
        for (int channel : CHANNELS) {
          csv.write((samples[i] >> channel & 1) == 0 ? ",0" : ",1");
        }
        csv.write('\n');
      }
    }
  }
}

package dev.comseg.waves.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.waves.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** A GTKWave save file: which signals of a VCD to show, in which order and at which zoom. */
public final class GtkwView {
  // GTKWave's trace flags.
  private static final int HEX = 0x2;
  private static final int DECIMAL = 0x4;
  private static final int BINARY = 0x8;
  private static final int RIGHT_JUSTIFIED = 0x20;
  private static final int BLANK = 0x200;
  private static final int ANALOG_STEP = 0x8000;
  private static final int ANALOG_INTERPOLATED = 0x1_0000;
  private static final int ANALOG_STRETCH = 0x2_0000;
  private static final int ANALOG_FULL_SCALE = 0x8_0000;

  /** Begins a last line that GTKWave skips as a comment, and that seals the lines above it. */
  private static final String SEAL = "[*] comseg replaces this view until it is changed: ";

  /** Release 0.1.0 sealed nothing, but GTKWave itself begins a view with its own name. */
  private static final Pattern UNSEALED =
      Pattern.compile("\\[dumpfile] .*\n\\[savefile] .*\n\\[timestart] \\d+\n\\[size] 1400 900\n");

  private static final int LARGEST_VIEW = 1 << 24;
  private static final int NAMED_MARKERS = 26;
  private static final int ANALOG_ROWS = 4;
  private static final int LONGEST_LABEL = 200;
  private static final int WINDOW_WIDTH = 1400;
  private static final int WINDOW_HEIGHT = 900;
  private static final int NAMES_WIDTH = 300;

  /** What the frame and the scroll bar leave for the waves. */
  private static final int WAVES_WIDTH = WINDOW_WIDTH - NAMES_WIDTH - 50;

  /** At zoom z, this many pixels show 2^-z time units. */
  private static final int ZOOM_PIXELS = 200;

  private record Marker(long ps, String name) {}

  private final Path vcd;
  private final List<String> traces = new ArrayList<>();
  private final List<Marker> markers = new ArrayList<>();
  private long fromPs;
  private long spanPs = 1_000_000_000;

  public GtkwView(Path vcd) {
    this.vcd = vcd;
  }

  public GtkwView heading(String title) {
    return trace(BLANK, "-" + label(title));
  }

  /** Shows a wire, or a vector in hexadecimal. */
  public GtkwView signal(String dottedPath, int width) {
    return trace((width == 1 ? BINARY : HEX) | RIGHT_JUSTIFIED, reference(dottedPath, width));
  }

  /** Shows a vector in decimal. */
  public GtkwView count(String dottedPath, int width) {
    return trace(DECIMAL | RIGHT_JUSTIFIED, reference(dottedPath, width));
  }

  /** Shows the upper bits of a vector in hexadecimal. */
  public GtkwView upperBits(String dottedPath, int width, int bits) {
    Objects.checkIndex(bits - 1, width);
    StringBuilder line = new StringBuilder("#{" + VcdText.path(dottedPath));
    line.append("[" + (width - 1) + ":" + (width - bits) + "]}");
    for (int fromLeft = 0; fromLeft < bits; fromLeft++) {
      line.append(" (" + fromLeft + ")" + reference(dottedPath, width));
    }
    return trace(HEX | RIGHT_JUSTIFIED, line.toString());
  }

  /** Shows one bit of a vector, counted from the least significant, under a name of its own. */
  public GtkwView bit(String dottedPath, int width, int index, String label) {
    Objects.checkIndex(index, width);
    // GTKWave counts from the left.
    String selector = width == 1 ? "" : "(" + (width - 1 - index) + ")";
    String alias = "+{" + label(label).replace('{', '(').replace('}', ')') + "} ";
    return trace(BINARY | RIGHT_JUSTIFIED, alias + selector + reference(dottedPath, width));
  }

  public GtkwView text(String dottedPath) {
    return trace(RIGHT_JUSTIFIED, VcdText.path(dottedPath));
  }

  /** Shows a real as a curve several rows tall. */
  public GtkwView analog(String dottedPath) {
    return tall(ANALOG_INTERPOLATED, dottedPath);
  }

  /** Shows a real that jumps from level to level. */
  public GtkwView steps(String dottedPath) {
    return tall(ANALOG_STEP, dottedPath);
  }

  private GtkwView tall(int style, String dottedPath) {
    trace(style | ANALOG_FULL_SCALE | RIGHT_JUSTIFIED, VcdText.path(dottedPath));
    for (int row = 1; row < ANALOG_ROWS; row++) {
      trace(ANALOG_STRETCH, "-");
    }
    return this;
  }

  /** Adds a named marker. GTKWave has 26, so later ones are dropped. */
  public GtkwView marker(long ps, String name) {
    if (markers.size() < NAMED_MARKERS) {
      markers.add(new Marker(ps, label(name)));
    }
    return this;
  }

  /** Sets the time shown at first; without this it is the first millisecond. */
  public GtkwView window(long fromPs, long toPs) {
    this.fromPs = Math.max(0, fromPs);
    this.spanPs = Math.max(1, toPs - this.fromPs);
    return this;
  }

  /** Writes the view, unless the user has arranged the one that is there. */
  public void write(Path gtkw) {
    if (!isArranged(gtkw)) {
      OutputFile.write(
          gtkw, out -> out.write(sealed(String.join("\n", lines(gtkw)) + "\n").getBytes(UTF_8)));
    }
  }

  /** Tells whether the file holds somebody's work: it was saved from GTKWave, or edited. */
  public static boolean isArranged(Path gtkw) {
    if (!Files.isRegularFile(gtkw)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(gtkw)) {
      String text = new String(in.readNBytes(LARGEST_VIEW), UTF_8);
      int seal = text.lastIndexOf(SEAL);
      return seal < 0
          ? !text.isBlank() && !UNSEALED.matcher(text).lookingAt()
          : !text.equals(sealed(text.substring(0, seal)));
    } catch (IOException unreadable) {
      return true;
    }
  }

  private static String sealed(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(UTF_8));
    return text + SEAL + Long.toHexString(checksum.getValue()) + "\n";
  }

  private List<String> lines(Path gtkw) throws IOException {
    List<String> lines = new ArrayList<>();
    // From these two, GTKWave works out where the VCD is after both files have been moved.
    lines.add("[dumpfile] \"" + oneLine(OutputFile.canonical(vcd).toString()) + "\"");
    lines.add("[savefile] \"" + oneLine(OutputFile.canonical(gtkw).toString()) + "\"");
    lines.add("[timestart] " + fromPs);
    lines.add("[size] " + WINDOW_WIDTH + " " + WINDOW_HEIGHT);
    lines.add(zoomAndMarkers());
    for (int i = 0; i < markers.size(); i++) {
      lines.add("[markername] " + (char) ('A' + i) + markers.get(i).name());
    }
    lines.add("[signals_width] " + NAMES_WIDTH);
    lines.add("[sst_expanded] 0");
    lines.addAll(traces);
    return lines;
  }

  private String zoomAndMarkers() {
    double unitsPerStep = Math.max(1, (double) spanPs * ZOOM_PIXELS / WAVES_WIDTH);
    double zoom = -StrictMath.log(unitsPerStep) / StrictMath.log(2);
    // The first -1 is the cursor, which is not placed.
    StringBuilder line = new StringBuilder("*" + Math.round(zoom * 100) / 100.0 + " -1");
    for (int i = 0; i < NAMED_MARKERS; i++) {
      line.append(' ').append(i < markers.size() ? markers.get(i).ps() : -1);
    }
    return line.toString();
  }

  private GtkwView trace(int flags, String line) {
    traces.add("@" + Integer.toHexString(flags));
    traces.add(line);
    return this;
  }

  private static String reference(String dottedPath, int width) {
    return VcdText.path(dottedPath) + (width == 1 ? "" : VcdText.range(width));
  }

  private static String label(String text) {
    return oneLine(text.substring(0, Math.min(text.length(), LONGEST_LABEL)));
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ').replace('\r', ' ').replace('\0', ' ');
  }
}

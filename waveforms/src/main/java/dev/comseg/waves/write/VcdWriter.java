package dev.comseg.waves.write;

import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.OutputFile;
import dev.comseg.waves.write.Variable.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * Streams a value change dump with a timescale of 1 ps. Declare every signal, then give times and
 * values. A value that has not changed is dropped, and so is a time at which nothing changes.
 */
public final class VcdWriter implements AutoCloseable {
  private static final int WIDEST_WIRE = 65_536;
  private static final int GZIP_BUFFER_BYTES = 64 * 1024;

  private final LineBuffer out;
  private final String comment;
  private final ScopeTree scopes = new ScopeTree();
  private final StringBuilder realDigits = new StringBuilder();
  private final long[] oneWord = new long[1];
  private Variable[] variables = new Variable[16];
  private int declared;
  private boolean headerWritten;
  private long now;
  private long stamped = -1;

  private VcdWriter(OutputStream stream, String name, String comment) {
    this.out = new LineBuffer(new BlockWriter(stream, name));
    this.comment = comment;
  }

  /** Writes to a file, which is compressed if its name ends in {@code .gz}. */
  public static VcdWriter create(Path file, String comment) {
    String name = file.toString();
    OutputStream stream = OutputFile.openInPlace(file);
    try {
      boolean compressed = name.toLowerCase(Locale.ROOT).endsWith(".gz");
      return new VcdWriter(compressed ? new QuickGzip(stream) : stream, name, comment);
    } catch (IOException e) {
      throw FileErrors.writing(name, e);
    }
  }

  /** Writes to a stream, and closes it at the end. */
  public static VcdWriter to(OutputStream stream, String comment) {
    return new VcdWriter(stream, "the waveform", comment);
  }

  /** Declares a wire or a vector, and returns its id. */
  public int wire(String dottedPath, int width) {
    if (width < 1 || width > WIDEST_WIRE) {
      throw new IllegalArgumentException(dottedPath + " cannot be " + width + " bits wide");
    }
    return declare(dottedPath, Kind.WIRE, width);
  }

  public int real(String dottedPath) {
    return declare(dottedPath, Kind.REAL, Double.SIZE);
  }

  public int text(String dottedPath) {
    return declare(dottedPath, Kind.STRING, 1);
  }

  /** Sets the time of the changes that follow. It starts at 0. */
  public void at(long ps) {
    if (ps < now) {
      throw new IllegalArgumentException("time runs backwards, from " + now + " to " + ps + " ps");
    }
    if (!headerWritten) {
      writeHeader();
    }
    out.commit();
    now = ps;
  }

  public void change(int id, long value) {
    Variable wire = variable(id, Kind.WIRE);
    if (wire.width > Long.SIZE) {
      oneWord[0] = value;
      change(id, oneWord);
      return;
    }
    long bits = value & wire.topMask;
    if (!wire.update(bits, 0, 0)) {
      return;
    }
    stamp();
    if (wire.width == 1) {
      out.putPacked(wire.ending << Byte.SIZE | ('0' + bits), wire.endingLength + 1);
      out.lineEnded();
    } else {
      startVector(bits);
      endLine(wire);
    }
  }

  public void change(int id, BigInteger value) {
    long[] words = new long[(variables[id].width + Long.SIZE - 1) / Long.SIZE];
    Arrays.setAll(words, word -> value.shiftRight(Long.SIZE * word).longValue());
    change(id, words);
  }

  public void change(int id, long[] wordsLowFirst) {
    Variable wire = variable(id, Kind.WIRE);
    if (wire.width <= Long.SIZE) {
      change(id, wordsLowFirst[0]);
    } else if (wire.update(wordsLowFirst)) {
      stamp();
      int word = wire.words.length - 1;
      while (word > 0 && wire.words[word] == 0) {
        word--;
      }
      startVector(wire.words[word]);
      while (--word >= 0) {
        out.putBinary(wire.words[word], Long.SIZE);
      }
      endLine(wire);
    }
  }

  /** Changes a wire of up to 64 bits, some of which are x or z. A bit in both masks is x. */
  public void change(int id, long value, long unknownMask, long floatingMask) {
    Variable wire = variable(id, Kind.WIRE);
    if (wire.width > Long.SIZE) {
      throw new IllegalArgumentException("x and z need a wire of at most 64 bits");
    }
    long unknown = unknownMask & wire.topMask;
    long floating = floatingMask & wire.topMask & ~unknown;
    if ((unknown | floating) == 0) {
      change(id, value);
    } else if (wire.update(value & wire.topMask & ~(unknown | floating), unknown, floating)) {
      stamp();
      out.put(wire.isScalar() ? "" : "b");
      for (long bit = 1L << (wire.width - 1); bit != 0; bit >>>= 1) {
        char level = (value & bit) != 0 ? '1' : '0';
        out.put((unknown & bit) != 0 ? 'x' : (floating & bit) != 0 ? 'z' : level);
      }
      endLine(wire);
    }
  }

  public void changeReal(int id, double value) {
    Variable real = variable(id, Kind.REAL);
    if (real.update(Double.doubleToLongBits(value), 0, 0)) {
      stamp();
      realDigits.setLength(0);
      out.put(realDigits.append('r').append(value));
      endLine(real);
    }
  }

  /** Changes a text signal. Only the first 1,000 characters are kept. */
  public void changeText(int id, String text) {
    Variable string = variable(id, Kind.STRING);
    if (!text.equals(string.text)) {
      string.text = text;
      stamp();
      out.put('s');
      VcdText.putValue(out, text);
      endLine(string);
    }
  }

  /** Ends the dump at the last time given. */
  @Override
  public void close() {
    try {
      stamp();
    } finally {
      out.close();
    }
  }

  private int declare(String path, Kind kind, int width) {
    if (headerWritten) {
      throw new IllegalStateException(path + " is declared after the first time or value");
    }
    if (declared == variables.length) {
      variables = Arrays.copyOf(variables, 2 * declared);
    }
    variables[declared] = new Variable(declared, kind, width);
    scopes.add(path, variables[declared]);
    return declared++;
  }

  private Variable variable(int id, Kind kind) {
    Variable variable = variables[id];
    if (variable.kind != kind) {
      throw new IllegalArgumentException("signal " + id + " is a " + variable.kind);
    }
    return variable;
  }

  private void writeHeader() {
    headerWritten = true;
    writeLine("$version comseg $end");
    if (!comment.isBlank()) {
      writeLine("$comment");
      comment.lines().forEach(line -> writeLine("  " + VcdText.commentLine(line)));
      writeLine("$end");
    }
    writeLine("$timescale 1 ps $end");
    scopes.describe(this::writeLine);
    writeLine("$enddefinitions $end");
  }

  private void writeLine(String line) {
    out.put(line);
    out.put('\n');
    out.lineEnded();
  }

  private void stamp() {
    if (stamped != now) {
      writeTime();
    }
  }

  private void writeTime() {
    if (!headerWritten) {
      writeHeader();
    }
    stamped = now;
    out.put('#');
    out.putDecimal(now);
    out.put('\n');
  }

  /** Leaves out leading zeros, which a reader puts back. */
  private void startVector(long topWord) {
    out.put('b');
    out.putBinary(topWord, Long.SIZE - Long.numberOfLeadingZeros(topWord | 1));
  }

  private void endLine(Variable variable) {
    out.putPacked(variable.ending, variable.endingLength);
    out.lineEnded();
  }

  /** The default level would take several times as long as the simulation. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, GZIP_BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}

package dev.comseg.avr.debug;

/**
 * A place in the source.
 *
 * @param function its name, or its address if the file has no symbols
 * @param path the file as the compiler knew it, or an empty string
 * @param line the line, or 0
 */
public record Place(String function, String path, int line) {
  /** Returns the file without its folders. */
  public String file() {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  @Override
  public String toString() {
    return line == 0 ? function : function + " (" + file() + ":" + line + ")";
  }
}

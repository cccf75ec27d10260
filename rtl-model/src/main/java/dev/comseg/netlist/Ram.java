package dev.comseg.netlist;

import java.math.BigInteger;
import java.util.List;

/**
 * A memory that is read at once and written on one clock; a ROM if no process writes it. Past its
 * depth, reads give 0 and writes are dropped. Reset leaves it alone.
 */
public final class Ram {
  private final String scope;
  private final String name;
  private final int width;
  private final List<BigInteger> contents;

  /** Makes a memory with one word for each of the contents that it has at power-on. */
  public Ram(String scope, String name, int width, List<BigInteger> contents) {
    this.scope = scope;
    this.name = name;
    this.width = width;
    this.contents = List.copyOf(contents);
  }

  public String scope() {
    return scope;
  }

  public String name() {
    return name;
  }

  public String path() {
    return scope + "." + name;
  }

  public int width() {
    return width;
  }

  public int depth() {
    return contents.size();
  }

  /** Returns the width of every address that it is given. */
  public int addressWidth() {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(depth() - 1));
  }

  public List<BigInteger> contents() {
    return contents;
  }
}

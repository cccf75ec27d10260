package dev.comseg.bench.out.picture;

import dev.comseg.bench.Screen;
import java.nio.ByteBuffer;

/** The colours of a kind of glass: shades that run from its ground to a fully lit dot. */
public enum Look {
  /** Yellow on black. A lit dot glows evenly all round. */
  OLED(0x080806, 0xFFD820, 400, 0),

  /** Dark on yellow-green. A dot throws a shadow on the reflector behind it. */
  LCD(0xACC642, 0x142216, 150, 150);

  static final int SHADES = 256;

  /** Red, green and blue, in a byte each. */
  public final int ground;

  public final int lit;

  /** How far the glow or shadow reaches, in micrometres. */
  final int haloReach;

  /** How far it lies below and to the right of its dot, in micrometres. */
  final int haloOffset;

  Look(int ground, int lit, int haloReach, int haloOffset) {
    this.ground = ground;
    this.lit = lit;
    this.haloReach = haloReach;
    this.haloOffset = haloOffset;
  }

  public static Look of(Screen screen) {
    return screen.isLcd() ? LCD : OLED;
  }

  /** Returns the red, green and blue of each shade in turn. */
  byte[] palette() {
    ByteBuffer palette = ByteBuffer.allocate(3 * SHADES);
    for (int shade = 0; shade < SHADES; shade++) {
      for (int shift = 2 * Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
        palette.put(mix((byte) (ground >> shift), (byte) (lit >> shift), shade));
      }
    }
    return palette.array();
  }

  private static byte mix(byte from, byte to, int shade) {
    int start = Byte.toUnsignedInt(from);
    return (byte) (start + (Byte.toUnsignedInt(to) - start) * shade / (SHADES - 1));
  }
}

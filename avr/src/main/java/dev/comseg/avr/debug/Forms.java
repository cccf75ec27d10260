package dev.comseg.avr.debug;

import java.util.function.Function;

/**
 * Reads values in the forms of DWARF 2 to 5, for one compilation unit.
 *
 * @param start where the unit begins in .debug_info
 */
record Forms(Function<String, Bytes> sections, long start, int version, int addressSize) {
  static final int ADDRESS = 0x01;
  static final int IMPLICIT_CONSTANT = 0x21;

  /** A number, a string, or neither. A reference is an offset from the start of .debug_info. */
  record Value(int form, long number, String text) {}

  Value read(int form, Bytes in) {
    String text =
        switch (form) {
          case 0x08 -> in.string(); // string
          case 0x0E -> sections.apply(".debug_str").at(in.u32()).string(); // strp
          case 0x1F -> sections.apply(".debug_line_str").at(in.u32()).string(); // line_strp
          default -> null;
        };
    return text != null ? new Value(form, 0, text) : new Value(form, number(form, in), "");
  }

  private long number(int form, Bytes in) {
    return switch (form) {
      case ADDRESS -> in.unsigned(addressSize);
      case 0x0B, 0x0C, 0x25, 0x29 -> in.u8(); // data1, flag, strx1, addrx1
      case 0x05, 0x26, 0x2A -> in.u16(); // data2, strx2, addrx2
      case 0x27, 0x2B -> in.unsigned(3); // strx3, addrx3
      case 0x06, 0x17, 0x28, 0x2C -> in.u32(); // data4, sec_offset, strx4, addrx4
      case 0x07, 0x20 -> in.unsigned(8); // data8, ref_sig8
      case 0x0D -> in.sleb(); // sdata
      case 0x0F, 0x1A, 0x1B, 0x22, 0x23 -> in.uleb(); // udata, strx, addrx, loclistx, rnglistx
      case 0x10 -> in.unsigned(version == 2 ? addressSize : 4); // ref_addr
      case 0x11, 0x12, 0x13, 0x14 -> start + in.unsigned(1 << (form - 0x11)); // ref1 to ref8
      case 0x15 -> start + in.uleb(); // ref_udata
      case 0x19, IMPLICIT_CONSTANT -> 1; // flag_present; the constant is in the abbreviation
      case 0x0A -> skip(in, in.u8()); // block1
      case 0x03 -> skip(in, in.u16()); // block2
      case 0x04 -> skip(in, in.u32()); // block4
      case 0x09, 0x18 -> skip(in, in.uleb()); // block, exprloc
      case 0x1E -> skip(in, 16); // data16
      default -> throw new Bytes.Malformed();
    };
  }

  private static long skip(Bytes in, long count) {
    in.skip(count);
    return 0;
  }
}

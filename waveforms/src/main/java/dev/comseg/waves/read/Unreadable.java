package dev.comseg.waves.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Files that people take for captures: what each is, and how to get a capture instead. */
final class Unreadable {
  static final String LOGIC_2 = "in Logic 2 choose File > Export Raw Data, as CSV or binary";

  static final String VOLTS =
      "holds volts, as from an oscilloscope, and no logic levels; export the digital channels, or"
          + " write each voltage as 0 or 1";

  static final String DECODED =
      "is a table of decoded bytes, which has no pin timing; export the raw samples instead (in"
          + " Logic 2, File > Export Raw Data; in PulseView or DSView, save the session)";

  private static final String FST_HEADER = "\0\0\0\0\0\0\0\001\111";
  private static final String FST_IN_GZIP = "\376\0\0\0";

  private Unreadable() {}

  /** Knows a file by its first bytes, or by its name where the format has no public mark. */
  static Optional<String> file(String start, String name) {
    if (start.startsWith(FST_HEADER) || start.startsWith(FST_IN_GZIP)) {
      return Optional.of("is an FST dump; convert it with GTKWave's `fst2vcd FILE > dump.vcd`");
    }
    if (start.startsWith("GHDLwave")) {
      return Optional.of("is GHDL's GHW dump; run the simulation with --vcd=dump.vcd instead");
    }
    if (name.toLowerCase(Locale.ROOT).endsWith(".logicdata")) {
      return Optional.of("is a session of Saleae's Logic 1; there, export the data as CSV or VCD");
    }
    return Optional.empty();
  }

  /** Knows a ZIP file that is no session of sigrok's or DSView's by the names of its members. */
  static String archive(List<String> members) {
    if (members.contains("meta.json")) {
      return "is a Saleae .sal session, whose format is private; " + LOGIC_2;
    }
    if (members.contains("[Content_Types].xml") || members.contains("mimetype")) {
      return "is a workbook; save its sheet as CSV";
    }
    return "is a ZIP file but not a session of sigrok or DSView; unpack it, or export it as CSV or VCD";
  }

  /** Knows the header of a protocol decoder's table. */
  static boolean isDecodedHeader(String line) {
    String words = line.toLowerCase(Locale.ROOT);
    return (words.contains("start_time") && words.contains("duration"))
        || List.of("packet id", "ack/nak", "address/data", "framing error", "decoded protocol")
            .stream()
            .anyMatch(words::contains);
  }
}

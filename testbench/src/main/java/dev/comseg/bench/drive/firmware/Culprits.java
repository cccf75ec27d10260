package dev.comseg.bench.drive.firmware;

import dev.comseg.avr.core.CallStack;
import dev.comseg.avr.debug.Place;
import dev.comseg.avr.debug.SourceMap;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Words a call stack for its author: the driver's function that moved the pin, and the calls in the
 * user's own code that led there. digitalWrite() and its like are never the ones to blame.
 */
record Culprits(SourceMap sources) {
  private static final int MOST_PLACES = 6;

  /** The Arduino core with its bundled libraries, avr-libc, and the compiler's own. */
  private static final Pattern PLATFORM =
      Pattern.compile(
          "/cores/|/variants/|/avr/include/|/lib/gcc/|/libgcc/|/avr-libc|/libraries/(wire|spi)/");

  private static final Pattern LIBRARY = Pattern.compile("/libraries/|/libdeps/");

  /** For files that have symbols and no lines. A name with two underscores is the C library's. */
  private static final Pattern PLATFORM_FUNCTION =
      Pattern.compile(
          "digital(Write|Read)|pinMode|shiftOut|twi_.*|TwoWire::.*|(\\.|__(?!vector)).*");

  String of(CallStack stack) {
    List<Integer> addresses = stack.addresses();
    List<Place> all = new ArrayList<>();
    addresses.forEach(address -> all.addAll(sources.at(address)));
    boolean hasLines = all.stream().anyMatch(place -> place.line() > 0);
    List<Place> shown = new ArrayList<>();
    for (Place place : all) {
      boolean isDriver = shown.isEmpty() && !isPlatform(place);
      if (isDriver || (isOwn(place) && (place.line() > 0 || !hasLines))) {
        shown.add(place);
      }
    }
    String hint =
        all.get(all.size() - 1).function().equals("__do_global_ctors")
            ? ", from the constructor of a global object"
            : shown.stream().anyMatch(this::isOwn) ? "" : ownLineBefore(addresses);
    if (shown.isEmpty()) {
      shown.add(all.get(0));
    }
    // The outermost calls say most about what the program was doing.
    shown.subList(1, Math.max(1, shown.size() - MOST_PLACES + 1)).clear();
    return BadInputException.escape(
        String.join(", from ", shown.stream().map(Place::toString).toList()) + hint);
  }

  private String ownLineBefore(List<Integer> addresses) {
    return addresses.stream()
        .flatMap(address -> sources.before(address).stream())
        .filter(place -> place.line() > 0 && isOwn(place))
        .findFirst()
        .map(place -> ", from a line after " + place.file() + ":" + place.line())
        .orElse("");
  }

  /** A sketch's own files are those in its folder; a library may be anywhere else. */
  private boolean isOwn(Place place) {
    String path = normal(place.path());
    Optional<String> sketch =
        sources.paths().stream().map(Culprits::normal).filter(p -> p.endsWith(".ino")).findFirst();
    if (sketch.isPresent() && !path.isEmpty()) {
      return path.startsWith(sketch.get().substring(0, sketch.get().lastIndexOf('/') + 1))
          || path.contains("/sketch/"); // where the IDE copies them
    }
    return !isPlatform(place) && !LIBRARY.matcher(path).find();
  }

  private static boolean isPlatform(Place place) {
    return place.line() > 0
        ? !place.path().endsWith(".ino") && PLATFORM.matcher(normal(place.path())).find()
        : PLATFORM_FUNCTION.matcher(place.function()).matches();
  }

  private static String normal(String path) {
    return path.replace('\\', '/').toLowerCase(Locale.ROOT);
  }
}

package dev.comseg.bench.drive.yosys;

import static dev.comseg.waves.io.BadInputException.escape;
import static dev.comseg.waves.io.BadInputException.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The user's files, and those that they include or load, copied into the workspace under names of
 * our own. No name of the user's reaches a tool's command line or script, where it could be obeyed.
 */
final class Sources {
  private static final Pattern COPY =
      Pattern.compile("(source\\d+\\.[a-z]+)(?::(\\d+)[-.:\\d]*\\b)?");
  private static final Pattern FILE_NAME = Pattern.compile("(`include\\s*)?\"([^\"\\n]{1,255})\"");
  private static final Pattern LOADS_DATA = Pattern.compile("\\$readmem|(?i:textio)");
  private static final Pattern MODULE =
      Pattern.compile("(?m)^[ \\t]*(?:\\(\\*.*\\*\\)\\s*)?module\\s+([A-Za-z_][\\w$]*)");
  private static final Pattern ENTITY =
      Pattern.compile("(?im)^[^-\\n]*\\bentity\\s+(\\w+)\\s+is\\b");

  private static final Pattern PORTLESS =
      Pattern.compile(
          "(?m)^[ \\t]*(module\\s+\\w+\\s*(\\(\\s*\\))?\\s*;|(?i:entity\\s+\\w+\\s+is\\s+end\\b))");

  /** The copies that are to be compiled, and the names of the modules and entities in them. */
  final List<String> verilog = new ArrayList<>();

  final List<String> vhdl = new ArrayList<>();
  final List<String> modules = new ArrayList<>();
  final List<String> entities = new ArrayList<>();

  private final Workspace workspace;
  private final List<Path> files;
  private final Map<Path, String> copies = new LinkedHashMap<>();
  private final Map<String, IntFunction<String>> places = new HashMap<>();
  private final boolean loadsData;
  private int bytesLeft = Limits.SOURCE_MEGABYTES << 20;

  Sources(List<Path> files, Workspace workspace) {
    this.workspace = workspace;
    Map<Path, String> texts = new LinkedHashMap<>();
    files.forEach(file -> texts.computeIfAbsent(file.normalize(), this::read));
    if (!texts.values().stream().allMatch(Sources::isTestbench)) {
      texts.values().removeIf(Sources::isTestbench);
    }
    this.files = List.copyOf(texts.keySet());
    loadsData = texts.values().stream().anyMatch(text -> LOADS_DATA.matcher(text).find());
    texts.forEach(this::add);
  }

  /** People give all the files of a folder. One whose modules have no ports is no hardware. */
  private static boolean isTestbench(String text) {
    long units = MODULE.matcher(text).results().count() + ENTITY.matcher(text).results().count();
    return units > 0 && PORTLESS.matcher(text).results().count() == units;
  }

  private void add(Path file, String text) {
    if (copies.containsKey(file.toAbsolutePath().normalize())) {
      return; // an earlier file includes it
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "v", "vh", "vlg" -> verilog.add(copy(file, text, "v"));
      case "sv", "svh" -> verilog.add(copy(file, text, "sv"));
      case "vhd", "vhdl" -> vhdl.add(copy(file, text, "vhd"));
      default ->
          throw new BadInputException(
              file.toString(),
              "is not a design; its name must end in .v, .sv, .vhd, .vhdl or .json");
    }
  }

  /** Returns the module or entity that the user means, as the sources spell it. */
  String moduleCalled(String name) {
    List<String> all = new ArrayList<>(modules);
    all.addAll(entities);
    return all.contains(name) ? name : chooseTop(name, all, placeOf(""));
  }

  static String chooseTop(String name, List<String> modules, String file) {
    return modules.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    file,
                    "there is no module "
                        + quote(name)
                        + "; use one of "
                        + escape(String.join(", ", modules))));
  }

  /** Adds Verilog that a tool has made, in front of the user's. */
  void addTranslation(String text, IntFunction<String> placeOfLine) {
    String name = "source" + places.size() + ".v";
    places.put(name, placeOfLine);
    workspace.write(name, text);
    verilog.add(0, name);
  }

  /** Returns the user's file and line for the last copy that a tool names; else the first file. */
  String placeOf(String mention) {
    String place = files.get(0).toString();
    for (Matcher copy = COPY.matcher(mention); copy.find(); ) {
      place = restore(copy.group());
    }
    return place;
  }

  /** Puts the user's file names back into what a tool has said. */
  String restore(String message) {
    return COPY.matcher(message)
        .replaceAll(
            copy -> {
              IntFunction<String> place = places.get(copy.group(1));
              int line = copy.group(2) == null ? 0 : Integer.parseInt(copy.group(2));
              return Matcher.quoteReplacement(place == null ? copy.group() : place.apply(line));
            });
  }

  /** Shortens Yosys's {@code a.v:12.5-14.8|b.v:3.1-3.9} to a file and a line. */
  static String firstLine(String source) {
    return source.substring(source.lastIndexOf('|') + 1).replaceFirst("\\.\\d+-\\d+\\.\\d+$", "");
  }

  private String copy(Path file, String text, String extension) {
    String name = "source" + places.size() + "." + extension;
    copies.put(file.toAbsolutePath().normalize(), name);
    places.put(name, line -> line == 0 ? file.toString() : file + ":" + line);
    boolean isVhdl = extension.equals("vhd");
    (isVhdl ? ENTITY : MODULE)
        .matcher(text)
        .results()
        .forEach(unit -> (isVhdl ? entities : modules).add(unit.group(1)));
    workspace.write(
        name,
        FILE_NAME
            .matcher(text)
            .replaceAll(
                literal -> {
                  boolean included = literal.group(1) != null;
                  String wanted = literal.group(2);
                  Optional<Path> found =
                      included || (loadsData && wanted.contains("."))
                          ? find(wanted, file)
                          : Optional.empty();
                  return found
                      .map(other -> (included ? "`include \"" : "\"") + copyOnce(other) + "\"")
                      .orElse(Matcher.quoteReplacement(literal.group()));
                }));
    return name;
  }

  private String copyOnce(Path file) {
    String known = copies.get(file.toAbsolutePath().normalize());
    return known != null ? known : copy(file, read(file), "txt");
  }

  /** Looks beside the file that names it, then here, then beside the other sources. */
  private Optional<Path> find(String name, Path from) {
    try {
      String decoded = new String(name.getBytes(ISO_8859_1), UTF_8);
      List<Path> candidates =
          new ArrayList<>(List.of(from.resolveSibling(decoded), Path.of(decoded)));
      files.forEach(file -> candidates.add(file.resolveSibling(decoded)));
      return candidates.stream().filter(Files::isRegularFile).findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * Takes off what editors add. The other bytes stay, since strings go to the display as they are.
   */
  private String read(Path file) {
    byte[] bytes;
    try (InputStream in = InputFile.open(file)) {
      bytes = in.readNBytes(bytesLeft + 1);
    } catch (IOException e) {
      throw FileErrors.reading(file.toString(), e);
    }
    bytesLeft -= bytes.length;
    if (bytesLeft < 0) {
      throw Limits.exceeded(
          file.toString(), "the sources are larger than %d MB", Limits.SOURCE_MEGABYTES);
    }
    String text = new String(bytes, ISO_8859_1);
    if (text.startsWith("\u00FF\u00FE") || text.startsWith("\u00FE\u00FF")) {
      text = new String(new String(bytes, UTF_16).getBytes(UTF_8), ISO_8859_1);
    }
    return text.replaceFirst("^\u00EF\u00BB\u00BF", "")
            .replaceAll("\r\n?", "\n")
            .replace("\u001A", "")
        + "\n";
  }
}

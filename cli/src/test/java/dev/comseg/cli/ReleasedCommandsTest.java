package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shell script that was written against the released command still works. */
class ReleasedCommandsTest {
  private static final Pattern OPTION =
      Pattern.compile("(?m)^ {2}(?:(-\\w), | {4})(--[\\w-]+)(=?)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}([a-z]+) {2}");

  @TempDir Path folder;

  @Test
  void noCommandOrOptionIsLost() throws IOException {
    Released released = new Released("options.txt");
    describe("", released);
    released.assertNothingLost();
  }

  private static void describe(String command, Released released) {
    String help = call(command + " --help", "").out();
    List<String> options = new ArrayList<>();
    for (MatchResult option : OPTION.matcher(help).results().toList()) {
      options.add(option.group(2) + (option.group(3).isEmpty() ? "" : " VALUE"));
      if (option.group(1) != null) {
        options.add(option.group(1) + " is " + option.group(2));
      }
    }
    released.found("comseg" + command, options);
    int commands = help.indexOf("\nCommands:");
    if (commands >= 0) {
      COMMAND
          .matcher(help.substring(commands))
          .results()
          .forEach(name -> describe(command + " " + name.group(1), released));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | --version                     |
          0 | run - --chip ws0010           | init; text "A"; expect row 1 "A"
          0 | run - --chip ws0010           | wait 500ms; cmd 38 08; expect finding display-off
          1 | run - --chip ws0010           | init; text "A"; expect row 1 "B"
          1 | run - --chip ws0010           | init; pace 2us; cmd 01; text "A"
          2 | run - --chip ws0010           | no such statement
          2 | run -                         | init
          2 | run no-such.bench             |
          2 | run - --no-such-option        |
          2 | no-such-command               |
          1 | replay VCD                    |
          2 | replay no-such.vcd            |
          0 | inspect VCD                   |
          0 | sweep - --chip ws0010         | init
          1 | sweep - --chip ws0010         | init; expect row 1 "B"
          0 | pins --chip ws0010            | init; get row 1
          1 | pins --chip ws0010            | init; expect row 1 "B"
          2 | pins --chip ws0010            | no such statement
          0 | gates --chip rw1060           |
          0 | export cgrom                  |
          2 | export verilog --chip ws0010  |
          0 | list                          |
          0 | completion                    |
          """)
  void theExitStatusIsAsReleased(int status, String command, String input) {
    Run run = call(command, input + "\n");

    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
  }

  @Test
  void noNameOfAChipBusRuleParameterOrDemoIsLost() throws IOException {
    Released released = new Released("names.txt");
    Run list = Run.of("list", "--json");
    for (String topic : List.of("chips", "buses", "rules", "parameters", "demos")) {
      released.found(topic, list.values(topic + ".name"));
    }
    released.found(
        "panels",
        list.values("panels.name").stream().flatMap(sizes -> Stream.of(sizes.split(" "))).toList());
    released.assertNothingLost();
  }

  @Test
  void noJsonFieldIsLost() throws IOException {
    Path hasty = folder.resolve("hasty.vcd");
    Run.script("chip ws0010\ninit; pace 2us; cmd 01; text \"Hi\"", "--vcd", hasty);
    String faulty = "init; read 1; timing pulse-width 100ns; text \"A\"; expect row 1 \"B\"";
    Released released = new Released("json.txt");

    released.found("run", fieldsOf(call("run - --chip ws0010 --json", faulty)));
    for (String chip : List.of("rs0012", "rw1067")) {
      String command = "run - --analog --json --chip " + chip;
      released.found("run --analog, " + chip, fieldsOf(call(command, "init")));
    }
    released.found("replay", fieldsOf(Run.of("replay", hasty, "--json")));
    released.found("pins", fieldsOf(call("pins --chip ws0010 --json", "")));
    released.found("inspect", fieldsOf(call("inspect VCD --json", "")));
    released.found(
        "sweep",
        fieldsOf(call("sweep - --chip ws0010 --fosc 200..300kHz --samples 2 --json", faulty)));
    released.found("sweep", fieldsOf(call("sweep - --chip ws0010 --json", "init")));
    released.found("list", fieldsOf(call("list --json", "")));
    released.found("list", fieldsOf(call("list signals --json", "")));
    released.found("gates", fieldsOf(call("gates --chip ws0010 --json", "")));
    Path vcd = folder.resolve("gates.vcd");
    released.found(
        "gates --gate-delay",
        fieldsOf(Run.of("gates", "--chip=rw1060", "--gate-delay=1ns", "--json", "--vcd", vcd)));
    released.assertNothingLost();
  }

  /** Returns each field as its path and its type: {@code findings[].count: number}. */
  private static List<String> fieldsOf(Run run) throws IOException {
    assertThat(run.status()).as(run.err()).isNotEqualTo(2);
    List<String> fields = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(run.out())) {
      for (JsonToken token; (token = json.nextToken()) != null; ) {
        if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          String pointer = json.getParsingContext().pathAsPointer().toString();
          String path = pointer.replaceAll("/[0-9]+", "[]").substring(1).replace('/', '.');
          fields.add(
              path + (token.isNumeric() ? ": number" : token.isBoolean() ? ": flag" : ": text"));
        }
      }
    }
    return fields;
  }

  @Test
  void noPortOfATopModuleIsLostOrMoved() throws IOException {
    Released released = new Released("ports.txt");
    for (String chip : List.of("rs0012", "ws0010", "rw1067", "rw1060")) {
      released.found(chip, portsOf(chip));
    }
    released.found("rw1060 --gates", portsOf("rw1060", "--gates"));
    released.assertNothingLost();
  }

  /** Verilog may connect ports by position, so a new one goes last. */
  private List<String> portsOf(String chip, String... options) throws IOException {
    Path export = folder.resolve(chip + options.length);
    Run.of(
        Stream.concat(
                Stream.of("export", "verilog", "--chip", chip, "-o", export), Stream.of(options))
            .toArray());
    String text = Files.readString(export.resolve(chip + ".v")).replaceAll("//.*", "");
    int start = text.indexOf('(', text.indexOf("module " + chip + " ")) + 1;
    List<String> ports = new ArrayList<>();
    for (String port : text.substring(start, text.indexOf(");", start)).split(",", -1)) {
      String plain = port.strip().replaceAll("\\s+((wire|reg)\\s+)?", " ");
      ports.add("%02d %s".formatted(ports.size() + 1, plain));
    }
    return ports;
  }

  /** Calls the command. The word VCD stands for the stored capture. */
  private static Run call(String command, String input) {
    Object[] words =
        Stream.of(command.strip().split(" "))
            .map(word -> word.equals("VCD") ? Released.file("board.vcd.gz").toString() : word)
            .toArray();
    return Run.withInput(input.getBytes(UTF_8), words);
  }
}

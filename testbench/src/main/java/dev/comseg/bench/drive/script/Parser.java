package dev.comseg.bench.drive.script;

import dev.comseg.bench.run.Settings;
import dev.comseg.bench.text.Quantities;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.TextInput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a whole script before any of it runs. */
final class Parser {
  private static final int MOST_CHARACTERS = 16 << 20;
  private static final int MOST_LINES = 1_000_000;
  private static final int DEEPEST_NESTING = 16;
  private static final int MOST_REPEATS = 10_000_000;
  private static final int MOST_WORK = 20_000_000;

  /** Western text has an accent here and there; a run of them was another alphabet. */
  private static final String OTHER_CODE_PAGE = "[\"“][^\"”]*[^\\x00-\\x7F]{3}";

  /** The statements of the script, or of one {@code repeat}. */
  private static final class Block {
    final List<Step> steps = new ArrayList<>();
    final long line;
    final int repeats;
    boolean opened;
    double work;
    double time;

    Block(long line, int repeats) {
      this.line = line;
      this.repeats = repeats;
    }
  }

  private final TextInput input;
  private final Settings settings = new Settings();
  private final Actions actions = new Actions();
  private final Deque<Block> outer = new ArrayDeque<>();
  private Block block = new Block(0, 1);
  private boolean begun;

  /** The refusal of a first line that is no statement, until a chip line shows it to be a title. */
  private @Nullable BadInputException title;

  Parser(TextInput input) {
    this.input = input;
    block.opened = true;
  }

  Settings settings() {
    return settings;
  }

  List<Step> parse() {
    long characters = 0;
    for (String line; (line = input.nextLine()) != null; ) {
      characters += line.length();
      try {
        if (characters > MOST_CHARACTERS || input.lineNumber() > MOST_LINES) {
          throw new IllegalArgumentException(
              "the script is past the limit of 16 MiB or a million lines; use repeat");
        }
        if (input.lineWasLegacy() && Pattern.compile(OTHER_CODE_PAGE).matcher(line).find()) {
          throw new IllegalArgumentException(
              "this text is not UTF-8, and its code page cannot be told; save the script as UTF-8");
        }
        if (!isTitle(line)) {
          Lexer.split(line, input.lineNumber(), Keywords::contains).forEach(this::statement);
        }
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            input.name(), input.lineNumber(), String.valueOf(e.getMessage()));
      }
    }
    if (title != null) {
      throw title;
    }
    if (!outer.isEmpty()) {
      throw new BadInputException(
          input.name(), block.line, "this repeat is never closed; end it with }");
    }
    return block.steps;
  }

  private boolean isTitle(String line) {
    String first = line.strip().split("[\\s,;\"]", 2)[0].toLowerCase(Locale.ROOT);
    if (begun
        || first.isEmpty()
        || !Character.isLetterOrDigit(first.charAt(0))
        || Keywords.resemble(first)) {
      return false;
    }
    begun = true;
    title = new BadInputException(input.name(), input.lineNumber(), Keywords.refusalOf(first));
    return true;
  }

  private void statement(Tokens tokens) {
    if (!block.opened) {
      block.opened = tokens.accept("{");
      require(block.opened, "repeat needs its statements in braces; write repeat 10 { ... }");
      return;
    }
    String keyword = tokens.word("a statement");
    if (title != null && !keyword.equals("chip")) {
      throw title;
    }
    title = null;
    begun = true;
    if (Settings.IN_FILES.contains(keyword)) {
      require(
          block.steps.isEmpty() && outer.isEmpty(),
          keyword + " describes the board; move it above the first action");
      settings.add(
          keyword, tokens.hasMore() ? tokens.rest("") : "", input.name() + ":" + tokens.line());
    } else if (Actions.KEYWORDS.contains(keyword)) {
      add(actions.parse(keyword, tokens));
    } else if (keyword.equals("expect")) {
      add(Expectations.parse(tokens));
    } else if (keyword.equals("repeat")) {
      require(
          outer.size() < DEEPEST_NESTING,
          "repeats are nested past the limit of " + DEEPEST_NESTING + "; flatten them");
      outer.push(block);
      block = new Block(tokens.line(), tokens.count("a repeat count", 0, MOST_REPEATS));
    } else if (keyword.equals("}")) {
      closeRepeat();
    } else {
      throw new IllegalArgumentException(Keywords.refusalOf(keyword));
    }
    tokens.requireEnd();
  }

  private void closeRepeat() {
    require(!outer.isEmpty(), "this } closes no repeat; remove it");
    Block body = block;
    block = outer.pop();
    add(
        new Step(
            body.line,
            Math.max(1, body.work) * body.repeats,
            body.time * body.repeats,
            session -> {
              for (int i = 0; i < body.repeats; i++) {
                Step.runAll(body.steps, session);
              }
            }));
  }

  private void add(Step step) {
    block.steps.add(step);
    block.work += step.work();
    block.time += step.time();
    if (block.work > MOST_WORK || block.time > (double) Quantities.LONGEST_TIME) {
      String limit = block.work > MOST_WORK ? "20 million transfers" : "10000 s of simulated time";
      throw new BadInputException(
          input.name(),
          step.line(),
          "here the script goes past the limit of " + limit + "; shorten it");
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}

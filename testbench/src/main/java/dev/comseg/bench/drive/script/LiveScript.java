package dev.comseg.bench.drive.script;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.Setup;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.run.Settings;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.TextInput;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A script that another program writes as it goes. Each line is run as soon as it arrives and gets
 * exactly one answer, so the program can act on what it reads. Unlike a file, it runs only once.
 */
public final class LiveScript implements Experiment {
  /** This also bounds the work between a line and its answer. */
  private static final int LONGEST_LINE = 4096;

  private final TextInput input;
  private final Setup setup;
  private final Consumer<String> answers;
  private final Actions actions = new Actions();

  public LiveScript(TextInput input, Setup setup, Consumer<String> answers) {
    this.input = input;
    this.setup = setup;
    this.answers = answers;
  }

  @Override
  public String name() {
    return input.name();
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public Report run(Setup board, List<Recorder> recorders) {
    Rig rig = new Rig(board);
    recorders.forEach(recorder -> recorder.start(rig));
    Session session = new Session(rig, name());
    for (String line; (line = input.nextLine()) != null; ) {
      try {
        answers.accept(answer(line, session));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(name(), input.lineNumber(), String.valueOf(e.getMessage()));
      }
    }
    return rig.report(name(), session.failures());
  }

  private String answer(String line, Session session) {
    if (line.length() > LONGEST_LINE) {
      throw new IllegalArgumentException(
          "the line is longer than the limit of " + LONGEST_LINE + " characters; split it");
    }
    StringJoiner answer = new StringJoiner(" ").add("ok");
    for (Tokens tokens : Lexer.split(line, input.lineNumber(), LiveScript::isKeyword)) {
      Function<Session, String> statement = parse(tokens);
      tokens.requireEnd();
      String words = statement.apply(session);
      if (!words.isEmpty()) {
        answer.add(words);
      }
    }
    return session
        .failureAt(input.lineNumber())
        .map(failure -> "failed " + failure.message())
        .orElseGet(answer::toString);
  }

  private Function<Session, String> parse(Tokens tokens) {
    String keyword = tokens.word("a statement");
    if (keyword.equals("get")) {
      return Queries.parse(tokens);
    } else if (keyword.equals("expect")) {
      return withBytesRead(Expectations.parse(tokens));
    } else if (Actions.KEYWORDS.contains(keyword)) {
      return withBytesRead(actions.parse(keyword, tokens));
    } else if (keyword.equals("repeat")) {
      throw new IllegalArgumentException("repeat is for files; loop in your own program");
    } else if (Settings.IN_FILES.contains(keyword)) {
      throw new IllegalArgumentException(
          keyword + " describes the board, which is already on; give the board as options");
    }
    throw new IllegalArgumentException(
        quote(keyword)
            + " is not a statement; use "
            + String.join(", ", Actions.KEYWORDS)
            + ", get or expect");
  }

  private static Function<Session, String> withBytesRead(Step step) {
    return session -> {
      long before = session.readCount();
      session.run(step.line(), step.action());
      return Expectations.hex(session.lastReads((int) (session.readCount() - before)));
    };
  }

  private static boolean isKeyword(String word) {
    return word.equals("get") || word.equals("expect") || Actions.KEYWORDS.contains(word);
  }
}

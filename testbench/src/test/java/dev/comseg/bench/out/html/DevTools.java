package dev.comseg.bench.out.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.sun.security.auth.module.UnixSystem;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Headless Chromium, spoken to over a pipe in its DevTools protocol. */
final class DevTools implements AutoCloseable {
  /** Chromium reads descriptor 3 and writes 4, and Java can only hand it 0 and 1. */
  private static final String WITH_PIPES = "exec chromium \"$@\" 3<&0 4>&1 </dev/null >/dev/null";

  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --remote-debugging-pipe";

  /** Script errors, and whatever the page's security policy had to refuse. */
  final List<String> complaints = new ArrayList<>();

  private final Process process;
  private final Scanner messages;
  private String session = "";
  private int calls;
  private int loads;

  DevTools(Path profile) throws IOException {
    Outside.needs("chromium");
    List<String> command = new ArrayList<>(List.of("sh", "-c", WITH_PIPES, "sh"));
    command.addAll(List.of(FLAGS.split(" ", -1)));
    command.add("--user-data-dir=" + profile);
    if (new UnixSystem().getUid() == 0) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES).execute(process::destroy); // if it hangs
    messages = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0");
    String target = call("Target.createTarget", "url", "about:blank").get("targetId");
    session = call("Target.attachToTarget", "targetId", target, "flatten", true).get("sessionId");
    for (String domain : List.of("Page", "Runtime", "Log")) {
      call(domain + ".enable");
    }
  }

  void navigate(Path page) {
    int before = loads;
    call("Page.navigate", "url", page.toUri().toString());
    while (loads == before) {
      receive();
    }
  }

  /** Calls a method with names and values in turn, and returns the answer's fields at any depth. */
  Map<String, String> call(String method, Object... parameters) {
    List<String> fields = new ArrayList<>();
    for (int i = 0; i < parameters.length; i += 2) {
      fields.add(json(parameters[i]) + ":" + json(parameters[i + 1]));
    }
    String id = String.valueOf(++calls);
    String to = session.isEmpty() ? "" : ",\"sessionId\":" + json(session);
    send(
        "{\"id\":%s,\"method\":%s,\"params\":{%s}%s}"
            .formatted(id, json(method), String.join(",", fields), to));
    Map<String, String> answer = receive();
    while (!id.equals(answer.get("id"))) {
      answer = receive();
    }
    assertThat(answer).doesNotContainKeys("code", "exceptionId");
    return answer;
  }

  @Override
  public void close() {
    send("{\"id\":0,\"method\":\"Browser.close\"}");
    messages.forEachRemaining(message -> {});
    process.onExit().join();
  }

  /** Quotes a string, unless it is already a list of objects. */
  static String json(Object value) {
    return value instanceof String text && !text.startsWith("[{")
        ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
        : String.valueOf(value);
  }

  private void send(String message) {
    try {
      process.getOutputStream().write((message + '\0').getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, String> receive() {
    String message = messages.next();
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(message)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          fields.putIfAbsent(parser.currentName(), parser.getText());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String event = fields.getOrDefault("method", "");
    loads += event.equals("Page.loadEventFired") ? 1 : 0;
    if (event.equals("Runtime.exceptionThrown") || event.equals("Log.entryAdded")) {
      complaints.add(message);
    }
    return fields;
  }
}

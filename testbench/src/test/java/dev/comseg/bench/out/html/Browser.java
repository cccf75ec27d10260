package dev.comseg.bench.out.html;

import static dev.comseg.bench.out.html.DevTools.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Uses a report as a person does, with real mouse and key events. */
final class Browser implements AutoCloseable {
  static final int DESKTOP = 1280;
  static final int PHONE = 380;

  private final DevTools tools;

  Browser(Path profile) throws IOException {
    tools = new DevTools(profile);
  }

  void open(Path page, int width) {
    tools.call(
        "Emulation.setDeviceMetricsOverride",
        "width",
        width,
        "height",
        900,
        "deviceScaleFactor",
        1,
        "mobile",
        false);
    tools.navigate(page);
    await("!document.body.hasAttribute('aria-busy')");
  }

  void prefer(String scheme) {
    String features = "[{\"name\":\"prefers-color-scheme\",\"value\":" + json(scheme) + "}]";
    tools.call("Emulation.setEmulatedMedia", "features", features);
    await("true");
  }

  String evaluate(String script) {
    return tools
        .call("Runtime.evaluate", "expression", script, "awaitPromise", true)
        .getOrDefault("value", "");
  }

  /** Waits up to 20 s for a condition, and then for the canvases to be painted. */
  void await(String condition) {
    evaluate(
        """
        (async () => {
          const frame = () => new Promise(requestAnimationFrame);
          for (const start = Date.now(); !(%s); await frame()) {
            if (Date.now() - start > 20000) throw new Error('It never happened');
          }
          await frame(); await frame(); await frame();
        })()"""
            .formatted(condition));
  }

  String text(String selector) {
    return evaluate(find(selector) + ".textContent");
  }

  String attribute(String selector, String name) {
    return evaluate(find(selector) + ".getAttribute(" + json(name) + ")");
  }

  int count(String selector) {
    return Integer.parseInt(evaluate("document.querySelectorAll(" + json(selector) + ").length"));
  }

  /** Returns a canvas's whole picture. */
  String picture(String selector) {
    return evaluate(find(selector) + ".toDataURL()");
  }

  void click(String selector) {
    drag(selector, 0.5, 0.5);
  }

  /** Presses and releases the mouse at two shares of an element's width. */
  void drag(String selector, double from, double to) {
    evaluate(find(selector) + ".scrollIntoView({block: 'nearest'})");
    await("true");
    mouse("mousePressed", selector, from);
    if (to != from) {
      mouse("mouseMoved", selector, to);
    }
    mouse("mouseReleased", selector, to);
  }

  void press(String selector, String... keys) {
    evaluate(find(selector) + ".focus()");
    for (String key : keys) {
      String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
      tools.call("Input.dispatchKeyEvent", "type", "keyDown", "key", key, "text", text);
      tools.call("Input.dispatchKeyEvent", "type", "keyUp", "key", key);
    }
  }

  /** Returns the script errors since the last call. */
  List<String> errors() {
    evaluate("0");
    List<String> errors = List.copyOf(tools.complaints);
    tools.complaints.clear();
    return errors;
  }

  @Override
  public void close() {
    tools.close();
  }

  private void mouse(String type, String selector, double share) {
    String box = "(box => %s)(" + find(selector) + ".getBoundingClientRect())";
    double x = Double.parseDouble(evaluate(box.formatted("box.x + box.width * " + share)));
    double y = Double.parseDouble(evaluate(box.formatted("box.y + box.height / 2")));
    tools.call(
        "Input.dispatchMouseEvent",
        "type",
        type,
        "x",
        x,
        "y",
        y,
        "button",
        "left",
        "buttons",
        type.equals("mouseReleased") ? 0 : 1,
        "clickCount",
        1);
  }

  private static String find(String selector) {
    return "document.querySelector(" + json(selector) + ")";
  }
}

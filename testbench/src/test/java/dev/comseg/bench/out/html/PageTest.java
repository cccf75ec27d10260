package dev.comseg.bench.out.html;

import static dev.comseg.bench.out.html.Browser.DESKTOP;
import static dev.comseg.bench.out.html.Browser.PHONE;
import static dev.comseg.bench.out.picture.Scripts.WS0010;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.drive.replay.ReadOptions;
import dev.comseg.bench.drive.replay.Replay;
import dev.comseg.bench.drive.replay.ReplayOptions;
import dev.comseg.bench.out.picture.Scripts;
import dev.comseg.bench.run.Settings;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  private static final String TWO_WORDS =
      WS0010 + "text \"One\"\nwait 100ms\ncmd 01\ntext \"Two\"\n";
  private static final String CHOSEN = "#transfers [aria-selected=true]";

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser(@TempDir Path profile) throws IOException {
    browser = new Browser(profile);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aScriptErrorAndAFetchWouldBeNoticed() {
    open(TWO_WORDS);
    browser.evaluate(
        "document.querySelector('#zoom-in').onclick = () => missing(); new Image().src = 'a.png'; 0");
    browser.click("#zoom-in");

    assertThat(String.join("", browser.errors()))
        .contains("missing is not defined", "Content Security Policy");
  }

  @Test
  void theSliderAndThePlayButtonMoveThePanelThroughTheRun() {
    open(TWO_WORDS);
    assertThat(panel()).endsWith(": Two");
    String two = browser.picture("#panel");

    browser.drag("#slider", 0.88, 0.88);
    assertThat(panel()).endsWith(": One");
    assertThat(browser.picture("#panel")).isNotEqualTo(two);

    browser.click("#play");
    browser.await("document.querySelector('#play').textContent === 'Play'");
    assertThat(browser.picture("#panel")).isEqualTo(two);
  }

  @Test
  void choosingATransferMovesEveryView() {
    open(TWO_WORDS);
    String waves = browser.picture("#waves");
    String scan = browser.picture("#scan");

    browser.press("#filter", "c", "l", "e", "a", "r");
    assertThat(browser.count("#transfers [role=option]")).isEqualTo(2);
    browser.click("#transfer-1");

    assertThat(browser.text(CHOSEN)).contains("01 Clear Display").startsWith(milliseconds());
    assertThat(panel()).endsWith(": One");
    assertThat(browser.picture("#waves")).isNotEqualTo(waves);
    assertThat(browser.picture("#scan")).isNotEqualTo(scan);

    browser.press("#transfers", "ArrowUp");
    assertThat(browser.text("#time")).startsWith("500.");
  }

  @Test
  void theWaveformsZoomPanAndStepFromEdgeToEdge() {
    open(WS0010 + "timing pulse-width 400ns\ndata 41\n");
    browser.press("#transfers", "End");
    double fell = time();

    browser.press("#waves", "ArrowLeft");
    assertThat(Math.round((fell - time()) * 1e6)).isEqualTo(400);

    browser.click("#zoom-all");
    String whole = browser.text("#span");
    browser.press("#waves", "+", "+", "+");
    assertThat(browser.text("#span")).isNotEqualTo(whole);

    browser.click("#waves");
    double before = time();
    browser.drag("#waves", 0.4, 0.9);
    assertThat(time()).isEqualTo(before);
    browser.click("#waves");
    assertThat(time()).isLessThan(before);
  }

  @Test
  void slowMotionShowsEachRowForItsTwoHundredClocks() {
    open(WS0010 + "cmd 40\ndata 10 18 1C 1E 1F 00 00 00\ncmd 80\ndata 00\nwait 30ms\n");
    browser.click("#slow-play");
    browser.click("#slow-play");
    assertThat(browser.text("#scan-state")).startsWith("COM1 is driven, with 1 SEG on.");

    browser.press("#line-on", "Enter", "Enter");
    assertThat(browser.text("#scan-state"))
        .isEqualTo("COM3 is driven, with 3 SEG on. The latch takes the next row in 200 clocks.");

    browser.press("#clock-on", "Enter", "Enter", "Enter");
    String shifting = browser.picture("#scan");
    browser.press("#clock-on", "Enter");
    assertThat(browser.picture("#scan")).isNotEqualTo(shifting);
    assertThat(browser.text("#scan-state")).endsWith("196 clocks.");
  }

  @Test
  void slowMotionFollowsTheDotsIntoAnHd44100() {
    open("chip hd44780\ninit\ncmd 88\ndata FF\nwait 30ms\n");
    browser.click("#slow-play");
    browser.click("#slow-play");

    assertThat(browser.text("#scan-state")).contains("is driven, with 5 SEG on.");
  }

  @Test
  void aFindingHasItsDiagramItsCureAndAWayToItsTime() {
    replay("traces/crystalfontz-8bit.vcd", /* patient= */ false);

    assertThat(browser.text("#findings article")).contains("pulse-width", "Consequence:", "Cure:");
    assertThat(browser.text("#findings figcaption")).startsWith("E was high for 125 ns");
    assertThat(shadedShare("#findings canvas")).isBetween(0.45, 0.56); // the limit is 1 part in 1.8
    browser.click("#findings button");
    assertThat(browser.text("#findings button")).contains(milliseconds());
    assertThat(browser.text(CHOSEN)).startsWith(milliseconds()).contains("Function Set");
    assertThat(browser.text("#span")).isEqualTo("1 us wide");
  }

  @Test
  void aPatientReplayGoesToWhereTheHeldWriteWasTaken() {
    replay("traces/liquidcrystal-8bit-cold.vcd", /* patient= */ true);
    browser.click("#findings button");
    double write = time();
    browser.press("#transfers", "ArrowUp");

    assertThat(browser.text(CHOSEN)).contains("Clear Display");
    assertThat(write - time()).isBetween(6.19, 6.3);
    assertThat(browser.text("#omissions")).contains("held back");
  }

  @Test
  void aBlockTellsItsSignalsAndOpensFromTheKeyboard() {
    open(TWO_WORDS);
    browser.press("#blocks [aria-label=segments]", "Enter");
    assertThat(browser.text("#block")).contains("From scan", "shift_register (100)");
    assertThat(browser.count("#blocks path.feeds")).isPositive();

    browser.click("#blocks [aria-label=scan]");
    browser.click("#block button");
    assertThat(browser.text("#scopes")).isEqualTo("boardmasterscan");
    assertThat(browser.count("#blocks [aria-label=serialiser]")).isOne();
  }

  @Test
  void textFromAUsersFileStaysText() {
    String markup = "<b id=made>{{run}}&amp;";
    String script = WS0010 + "text \"<i id=made>\"\nexpect row 1 \"</script><hr id=made>\"\n";
    open(markup, script, DESKTOP);

    assertThat(browser.text("#title")).isEqualTo(markup);
    assertThat(browser.text("#findings")).contains("</script><hr id=made>");
    assertThat(panel()).endsWith("<i id=made>");
    assertThat(browser.count("#made")).isZero();
  }

  @Test
  void theCanvasesFollowTheColourScheme() {
    open(TWO_WORDS);
    browser.prefer("dark");
    String dark = browser.picture("#waves");
    browser.prefer("light");

    assertThat(browser.picture("#waves")).isNotEqualTo(dark);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chip rs0012\npanel 40x2\nbus i2c\nwait 500ms\ncmd 38 0C\ntext \"No supply\"\n",
        "chip rw1067\npanel 40x4\nbus spi4\nwait 50ms\ncmd 30 0C\ntext \"Two\"\n",
        "chip ws0010\npanel 100x32\nwait 500ms\ncmd 1F 0C\ndata FF\n",
        "chip rs0012\n"
      })
  void everyControlWorksOnAPhoneWithoutWideningThePage(String script) {
    open("run.bench", script, PHONE);
    browser.evaluate("document.querySelectorAll('summary, button').forEach(each => each.click())");
    browser.press("#transfers", "Home", "PageDown");
    browser.press("#waves", "ArrowRight", "0");
    browser.await("true");

    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo("true");
    assertThat(browser.text("#scan-state")).contains("driven");
  }

  private void open(String script) {
    open("run.bench", script, DESKTOP);
  }

  private void open(String name, String script, int width) {
    Path page = folder.resolve("page.html");
    Scripts.record(name, script, new HtmlRecorder(page));
    browser.open(page, width);
  }

  private void replay(String capture, boolean patient) {
    Path page = folder.resolve("page.html");
    ReadOptions reading = new ReadOptions(List.of(), 0, share -> {});
    ReplayOptions options = new ReplayOptions(reading, null, /* fromPowerOn= */ false, patient);
    new Replay(Outside.shared(capture), new Settings().add("chip", "ws0010", "test"), options)
        .record(List.of(new HtmlRecorder(page)));
    browser.open(page, DESKTOP);
  }

  private static String panel() {
    return browser.attribute("#panel", "aria-label");
  }

  private static double time() {
    return Double.parseDouble(browser.text("#time").replace(" ms", ""));
  }

  /** Returns the cursor's time to the microsecond, as lists write it. */
  private static String milliseconds() {
    return browser.text("#time").replaceFirst("\\d{3} ms", " ms");
  }

  /** Returns how much of a canvas's last row of pixels is painted. */
  private static double shadedShare(String canvas) {
    return Double.parseDouble(
        browser.evaluate(
            """
            (canvas => canvas.getContext('2d').getImageData(0, canvas.height - 1, canvas.width, 1).data
              .filter((value, i) => i %% 4 === 3 && value > 0).length / canvas.width)(document.querySelector('%s'))"""
                .formatted(canvas)));
  }
}

package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.AvrTools;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirmwareTest {
  private static final Path EXAMPLE =
      Outside.projectRoot().resolve("examples/firmware/greeter.elf");
  private static final String GREETING = "begin(); print(\"Quiet harbour 7\");";
  private static final String SKETCH =
      """
      const int rs = 12, e = 11, db[] = {5, 4, 3, 2};
      void nibble(byte bits) {
        for (int i = 0; i < 4; i++) digitalWrite(db[i], bits >> i & 1);
        digitalWrite(e, HIGH);
        digitalWrite(e, LOW);
        delayMicroseconds(60);
      }
      void send(bool data, byte value) { digitalWrite(rs, data); nibble(value >> 4); nibble(value); }
      void setup() {
        Serial.begin(115200);
        for (int pin = 2; pin <= 12; pin++) pinMode(pin, OUTPUT);
        analogWrite(9, 100);
        delay(500);
        for (int i = 0; i < 4; i++) { nibble(i < 3 ? 3 : 2); delay(5); }
        send(0, 0x28); send(0, 0x0C); send(0, 0x06);
        send(0, 0x01); delay(3);
        for (const char *c = "Paper lantern 42"; *c; c++) send(1, *c);
        Serial.println(analogRead(A0));
      }
      void loop() {}
      """;

  @TempDir Path folder;

  @BeforeEach
  void copyTheDriver() throws IOException {
    try (InputStream driver = FirmwareTest.class.getResourceAsStream("lcd.h")) {
      Files.copy(driver, folder.resolve("lcd.h"));
    }
  }

  @Test
  void aSketchWithFixedWaitsSuitsTheHd44780AndIsTooFastForTheWs0010AtItsOwnLine() {
    Path sketch = AvrTools.sketch(folder, "Lantern", SKETCH);

    Run lcd = run(sketch, "hd44780", "--input", "A0=1.25V");
    Run oled = run(sketch, "ws0010");

    assertThat(lcd.rows()).containsExactly("Paper lantern 42", "");
    assertThat(lcd.values("cause")).isEmpty();
    assertThat(lcd.values("serial")).containsExactly(1024 / 4 + "\r\n");
    assertThat(pins(lcd, "RS", "E", "DB4", "DB7")).containsExactly("12", "11", "5", "2");
    assertThat(oled.rules("error")).containsExactly("write-while-busy");
    assertThat(oled.values("findings.where").get(0))
        .isEqualTo(
            "nibble (Lantern.ino:5), from send (Lantern.ino:8), from setup (Lantern.ino:17)");
    assertThat(oled.values("intended_screen.text").get(0)).isEqualTo("Paper lantern 42");
  }

  @Test
  void aPulseOfTwoCyclesIs125Nanoseconds() {
    Run run = run(build(GREETING, "-DSHORT_PULSE"), "ws0010");

    int finding = run.values("findings.rule").indexOf("pulse-width");
    assertThat(run.values("findings.measured_ns").get(finding)).isEqualTo("125");
    assertThat(run.values("findings.where").get(finding)).startsWith("strobe (lcd.h:43), from ");
  }

  @ParameterizedTest
  @CsvSource({
    "POLLED=8, ws0010,  6800-4,  RW,  PB1",
    "POLLED=8, hd44780, 6800-4,  DB7, PC0",
    "TWI,      ws0010,  pcf8574, SDA, PC4",
    "TWI -DMCP23008, ws0010, mcp23008, SCL, PC5",
    "SOFT_I2C, ws0010,  pcf8574, SDA, PB0",
    "SPI,      rw1067,  spi4,    SDI, PB3"
  })
  void theBusAndItsPinsAreFound(String driver, String chip, String bus, String role, String pin) {
    Run run = run(build(GREETING, ("-D" + driver).split(" ")), chip);

    assertThat(run.rows()).containsExactly("Quiet harbour 7", "");
    assertThat(run.values("bus")).containsExactly(bus);
    assertThat(pins(run, role)).containsExactly(pin);
    assertThat(run.rules("error")).isEmpty();
  }

  @Test
  void aBusyFlagThatIsReadTooSoonIsReported() {
    Run run = run(build(GREETING, "-DPOLLED=1"), "ws0010");

    assertThat(run.rules("error")).contains("read-too-early");
    assertThat(run.values("findings.where")).anyMatch(where -> where.startsWith("wait (lcd.h:60)"));
  }

  @Test
  void aDriverThatLetsGoOfTheBusyFlagAloneIsToldOfTheOtherLines() {
    Run run = run(build(GREETING + "DDRC = 14; PORTB = 2; _delay_us(1); strobe();"), "ws0010");

    assertThat(run.values("cause")).containsExactly("bus-contention");
    assertThat(run.values("findings.cure")).anyMatch(cure -> cure.contains("DB4, DB5, DB6 inputs"));
  }

  @Test
  void aPinThatWasNeverMadeAnOutputIsTheCause() {
    Run run = run(build(GREETING + "send(0, 0xC0);", "-DCONTROL_OUTPUTS=6"), "hd44780");

    assertThat(run.values("cause")).containsExactly("stuck-line");
    assertThat(run.values("findings.message")).anyMatch(text -> text.contains("RS (pin PB0)"));
  }

  @Test
  void anotherAddressThanTheBoardsIsNotAcknowledged() {
    Run run = run(build(GREETING, "-DTWI"), "hd44780", "--i2c-address", "3F");

    assertThat(run.values("cause")).containsExactly("no-acknowledge");
    assertThat(run.values("findings.where").get(0)).startsWith("twi (lcd.h:");
  }

  @Test
  void aRunDoesNotEndInsideATransfer() {
    Path restless = build("begin(); for (;;) send(0, 0x80), print(\"Quiet harbour 7\");", "-DTWI");

    for (String time : List.of("600ms", "600.4ms")) {
      assertThat(run(restless, "ws0010", "--for", time).values("cause")).isEmpty();
    }
  }

  @Test
  void theExampleIsBuiltFromItsSourceAndAHexFileBorrowsLinesFromItsElf() throws IOException {
    String source = Files.readString(EXAMPLE.resolveSibling("greeter.c"));
    Path elf = AvrTools.compile(folder, "greeter.c", source, "-nostdlib", "-gdwarf-2");
    Path hex = Files.move(AvrTools.toHex(elf), folder.resolve("greeter.c.hex"));
    Run shipped = run(EXAMPLE, "ws0010");

    assertThat(run(hex, "ws0010").out()).isEqualTo(shipped.out());
    Files.delete(elf);
    assertThat(run(hex, "ws0010").values("findings.where").get(0))
        .matches("0x[0-9A-F]{4}, from .*");
  }

  @Test
  void timeZeroIsPowerOnAndPatienceShowsWhatWasMeant() {
    double usual = run(EXAMPLE, "ws0010").number("findings.first_ns");

    Run later = run(EXAMPLE, "ws0010", "--start-delay", "70ms", "--patient");

    assertThat(later.number("findings.first_ns") - usual).isEqualTo(5e6);
    assertThat(later.rows()).containsExactly("Hello from AVR", "firmware, live");
    assertThat(later.values("serial")).containsExactly("greeted\n");
  }

  @Test
  void theWaveformsHoldTheProcessorsPinsAndReplay() throws IOException {
    Path vcd = folder.resolve("run.vcd");

    Run run = run(EXAMPLE, "hd44780", "--vcd", vcd, "--map", "RS=12,E=pb3");

    assertThat(pins(run, "RS", "E", "DB4")).containsExactly("12", "PB3", "PD4");
    assertThat(Run.of("replay", vcd, "--json").rows()).isEqualTo(run.rows());
    String byProcessor = "RS=pb4,E=pb3,DB4=pd4,DB5=pd5,DB6=pd6,DB7=pd7";
    assertThat(Run.of("replay", vcd, "--json", "--map", byProcessor).rows())
        .containsExactly("Hello from AVR", "firmware, live");
  }

  @Test
  void aSweepFindsTheSlowestOscillatorThatTheWaitsSuit() {
    Run run = Run.of("sweep", EXAMPLE, "--chip", "ws0010", "--for", "600ms", "--json");

    // Clear takes 6.2 ms at 250 kHz, and the example waits 2.56 ms and a little.
    assertThat(run.number("slowest.fosc_hz")).isBetween(250e3 * 6.2 / 2.58, 250e3 * 6.2 / 2.55);
  }

  @Test
  void whatTheModelLacksAndAWatchdogResetAreWarnings() {
    String main = GREETING + "\nCLKPR = 0x80; CLKPR = 1;\nwdt_enable(WDTO_15MS);";

    Run run = run(build(main), "ws0010");

    assertThat(run.rules("warning")).contains("not-modelled", "watchdog-reset");
    assertThat(run.values("findings.where")).contains("main (main.c:3)");
  }

  @Test
  void firmwareThatWaitsForAButtonSaysWhereAndItsOutputStaysText() {
    Path file = build("UCSR0B = 8; UDR0 = 27; UDR0 = 'c';\nwhile (!(PIND & 4));" + GREETING);

    Run run = Run.of("firmware", file, "--chip", "ws0010", "--for", "10ms");

    assertThat(run.out())
        .contains("no-transfers", "main (main.c:3)", "Serial output")
        .doesNotContain("\033");
  }

  @Test
  void badInputGetsOneError() {
    assertThat(run(build(GREETING + "\nasm(\".word 0x95D8\");"), "ws0010").refusal())
        .contains("opcode 0x95D8", "in main (");
    assertThat(run(build("DDRD = 0xF0; for (;;) PORTD += 16, _delay_us(9);"), "ws0010").refusal())
        .contains("cannot be told", "PD4, PD5, PD6, PD7", "--map");
    assertThat(run(Path.of("sketch.ino"), "ws0010").refusal()).contains("Export Compiled Binary");
    assertThat(run(folder.resolve("lcd.h"), "ws0010").refusal()).contains("neither an ELF");
    assertThat(run(EXAMPLE, "ws0010", "--map", "RS=20").refusal()).contains("no pin \"20\"");
    assertThat(run(EXAMPLE, "ws0010", "--input", "A0=9V").refusal()).contains("--input");
    assertThat(run(EXAMPLE, "ws0010", "--clock", "16").refusal()).contains("--clock");
  }

  private Path build(String main, String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-gdwarf-2");
    String source = "#include \"lcd.h\"\nint main(void) { " + main + "\nfor (;;); }\n";
    return AvrTools.compile(folder, "main.c", source, all.toArray(String[]::new));
  }

  private static Run run(Path file, String chip, Object... options) {
    List<Object> all = new ArrayList<>(List.of("firmware", file, "--chip", chip, "--json"));
    all.addAll(List.of("--for", "700ms"));
    all.addAll(List.of(options));
    return Run.of(all.toArray());
  }

  private static List<String> pins(Run run, String... roles) {
    return List.of(roles).stream().flatMap(role -> run.values("wiring." + role).stream()).toList();
  }
}

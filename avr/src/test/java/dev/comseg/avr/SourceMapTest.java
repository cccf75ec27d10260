package dev.comseg.avr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.avr.debug.Place;
import dev.comseg.avr.debug.SourceMap;
import dev.comseg.avr.image.Image;
import dev.comseg.avr.peripheral.Externals;
import dev.comseg.testing.AvrTools;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the firmware is as it moves a pin. */
class SourceMapTest {
  private static final String SOURCE =
      """
      #include <avr/interrupt.h>
      struct Lcd {
        __attribute__((always_inline)) void pulse() { PINB = 1; }
        __attribute__((noinline)) void send(volatile char n) {
          pulse();
          n++;
        }
      } lcd;
      ISR(EE_READY_vect) { PINB = 1; EECR = 0; }
      int main() {
        lcd.send(1);
        EECR = _BV(EERIE); sei();
        for (;;);
      }
      """;

  @TempDir Path folder;
  private Atmega328p avr;

  @ParameterizedTest
  @ValueSource(strings = {"-gdwarf-2", "-gdwarf-4", "-gdwarf-2 -flto -Wl,--gc-sections"})
  void dwarfShowsInlinedCallsAndAnInterruptHasNoCaller(String options) {
    List<String> stacks = stacks(AvrTools.compile(folder, "a.cpp", SOURCE, options.split(" ")));

    assertThat(stacks.get(0))
        .startsWith("[Lcd::pulse (a.cpp:3), Lcd::send (a.cpp:5), main (a.cpp:11)");
    assertThat(stacks.get(1)).isEqualTo("[__vector_22 (a.cpp:9)]");
  }

  @Test
  void stabsGiveLinesAndSymbolsGiveFunctionsAndHexGivesAddresses() {
    assertThat(stacks(AvrTools.compile(folder, "a.cpp", SOURCE, "-gstabs")).get(0))
        .startsWith("[Lcd::send (a.cpp:3), main (a.cpp:11)");
    Path plain = AvrTools.compile(folder, "a.cpp", SOURCE);
    assertThat(stacks(plain).get(0)).startsWith("[Lcd::send, main");
    assertThat(stacks(AvrTools.toHex(plain)).get(0)).matches("\\[(0x00[0-9A-F]{2}(, )?){3}]");
  }

  /** Newer compilers write DWARF 5. Debian's avr-gcc cannot, so the host's compiler stands in. */
  @Test
  void dwarf5IsReadToo() throws IOException {
    Files.writeString(
        folder.resolve("host.c"),
        """
        volatile int pin;
        static inline void pulse(void) { for (int i = 0; i < pin; i++) pin = i; }
        int main(void) {
          pulse();
          if (pin) pulse();
        }
        """);
    Outside.run(folder, "cc", "-O2", "-gdwarf-5", "-no-pie", "host.c", "-o", "host").succeeded();
    Map<String, byte[]> sections = new HashMap<>();
    for (String name : List.of("info", "abbrev", "line", "str", "line_str", "rnglists")) {
      String dump = ".debug_" + name + "=" + name;
      Outside.run(folder, "objcopy", "--dump-section", dump, "host", "copy").succeeded();
      sections.put(".debug_" + name, Files.readAllBytes(folder.resolve(name)));
    }
    SourceMap sources = new SourceMap(sections);
    String symbol = Outside.run(folder, "nm", "-P", "host").succeeded().split("\nmain T ", 2)[1];
    int main = Integer.parseInt(symbol.substring(0, symbol.indexOf(' ')), 16);

    assertThat(IntStream.range(main, main + 200).mapToObj(sources::at))
        .filteredOn(places -> places.size() == 2)
        .map(places -> places.get(0) + " from " + places.get(1).line())
        .contains("pulse (host.c:2) from 4", "pulse (host.c:2) from 5");
  }

  private List<String> stacks(Path file) {
    Image image = Trial.load(file);
    List<String> stacks = new ArrayList<>();
    Externals watcher =
        new Externals() {
          @Override
          public void drive(long time, int driven, int high) {
            List<Place> places = new ArrayList<>();
            avr.stack().addresses().forEach(address -> places.addAll(image.sources().at(address)));
            stacks.add(places.toString());
          }
        };
    avr = new Atmega328p(image, 16_000_000, 5, watcher);
    avr.runUntilCycle(500);
    return stacks;
  }
}

package dev.comseg.bench.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.bus.Lines;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AdapterTest {
  private static final String OTHER_LAYOUT = "rs=P6 R/W=5, EN=4,D4=0,D5=1,D6=2,D7=3,BL=7";

  private final List<Integer> outputs = new ArrayList<>();
  private final Adapter.Port port =
      new Adapter.Port() {
        @Override
        public void put(int levels, int weak) {
          outputs.add(levels);
        }

        @Override
        public int levels() {
          return 0;
        }

        @Override
        public void pullSdaLow(boolean low) {}
      };

  @Test
  void anMcp23008DrivesOnlyThePinsThatIodirMakesOutputs() {
    Adapter.Registers part = new Mcp23008().registers(port);

    write(part, 0x09, 0xA5);
    write(part, 0x00, 0x0F);
    write(part, 0x0A, 0x5A);

    assertThat(outputs).containsExactly(0x00, 0xA0, 0x50);
  }

  @Test
  void anMcp23008CountsOnFromOlatToIodirUnlessSeqopIsSet() {
    Adapter.Registers part = new Mcp23008().registers(port);

    write(part, 0x0A, 0x33, 0x00);
    write(part, 0x05, 0x20);
    write(part, 0x09, 0x01, 0x02, 0x03);

    assertThat(outputs).containsExactly(0x00, 0x33, 0x33, 0x01, 0x02, 0x03);
  }

  @Test
  void a74hc595ShowsTheLastEightBitsAsItsLatchRises() {
    Adapter.Device part = new Hc595().fit(port, 0);

    for (char bit : "1110010110".toCharArray()) {
      part.follow(Lines.SCL | (bit - '0') * Lines.SDI, Lines.SCL);
      part.follow(0, Lines.SCL);
    }
    assertThat(outputs).isEmpty();
    part.follow(Lines.RCLK, Lines.RCLK);

    assertThat(outputs).containsExactly(0b1001_0110);
  }

  @ParameterizedTest
  @EnumSource(names = {"PCF8574", "MCP23008"})
  void aLayoutWithRwCanBeReadThrough(Bus bus) {
    Setup setup = Setup.of(Chip.HD44780).withBus(bus).withAdapterPins(OTHER_LAYOUT);
    Bench bench = Bench.of(setup).initialised().text("Hi").command(0x80);

    assertThat(bench.read(2)).containsExactly((int) 'H', (int) 'i');
    assertThat(bench.text("!").screen().row(1)).isEqualTo("Hi!");
    assertThat(bench.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RS=0,E=8                         | from 0 to 7
          RS=0,E=0                         | output 0 is given to two pins
          RS=0,RS=1                        | RS is given twice
          RS=0,DB3=1                       | drives no pin "DB3"
          RS=0,E=1,DB4=2,DB5=3,DB6=4       | no output is given for DB7
          """)
  void aBadLayoutIsRefusedByItsFault(String layout, String cause) {
    assertThatThrownBy(() -> AdapterPins.parse(layout)).hasMessageContaining(cause);
  }

  private static void write(Adapter.Registers part, int... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      part.write(i, bytes[i]);
    }
  }
}

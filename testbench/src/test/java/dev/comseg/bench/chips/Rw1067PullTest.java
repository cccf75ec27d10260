package dev.comseg.bench.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import org.junit.jupiter.api.Test;

/** The table "I/O PAD Configuration". */
class Rw1067PullTest {
  @Test
  void releasedLinesOfAnEightBitBusAreHighAndAreWrittenSo() {
    Bench bench = Bench.of(Chip.RW1067).initialised().pass(Time.ms(1)).setData(0).releaseData();
    assertThat(bench.getData()).isEqualTo(0xFF);

    bench.set(Pin.RS, true).set(Pin.RW, false).pass(Time.us(1));
    bench.set(Pin.E, true).pass(Time.us(1)).set(Pin.E, false).pass(Time.ms(1));

    assertThat(bench.command(0x80).read(1)).containsExactly(0xFF);
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void onFourWiresDb4IsPulledDown() {
    Bench bench = Bench.of(Setup.of(Chip.RW1067).withBus(Bus.M6800_4)).initialised();

    assertThat(bench.pass(Time.ms(1)).setData(0x10).releaseData().getData()).isEqualTo(0xE0);
  }
}

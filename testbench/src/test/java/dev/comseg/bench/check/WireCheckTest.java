package dev.comseg.bench.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.traffic.Injection;
import dev.comseg.bench.traffic.RandomTraffic;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WireCheckTest {
  private static final List<Rule> OF_THE_WIRES =
      List.of(Rule.STUCK_LINE, Rule.CROSSED_LINES, Rule.LATE_CAPTURE, Rule.NO_ACKNOWLEDGE);

  @ParameterizedTest
  @EnumSource(Chip.class)
  void eachFaultOnEachLineOfRandomTrafficIsTheCause(Chip chip) {
    Random random = new Random(chip.id().hashCode());
    for (Bus bus : List.of(Bus.M6800_4, Bus.M6800_8)) {
      for (Injection fault : Injection.onEachLine(bus == Bus.M6800_4, random)) {
        RandomTraffic traffic = RandomTraffic.typical(random, bus == Bus.M6800_4);

        Rig rig = played(Setup.of(chip).withBus(bus), traffic, fault.apply());

        Finding cause = Causes.of(rig.checks().findings()).cause().orElseThrow();
        assertThat(cause.rule().id()).as("%s, %s", bus, fault.name()).isEqualTo(fault.rule());
        assertThat(cause.message()).as("%s, %s", bus, fault.name()).contains(fault.pins());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void theHostsOwnTrafficOnEveryBusIsSound(Chip chip) {
    for (Bus bus : chip.buses()) {
      Rig rig = new Rig(Setup.of(chip).withBus(bus));
      WireCheck wires = rig.checks().watchWires(/* mayBeLate= */ true);
      wires.acknowledgements().followBoard();
      Host host = new Host(rig);
      host.initialise();
      host.text("Tank 2 is full");

      assertThat(rig.checks().findings())
          .as(bus.id())
          .noneMatch(one -> OF_THE_WIRES.contains(one.rule()));
    }
  }

  @Test
  void theScreenThatWasMeantComesBesideTheOneThatCrossedLinesGive() {
    RandomTraffic traffic = new RandomTraffic(true).wakeUp(2).command(0x28, 0x0C, 0x01, 0x06);
    traffic.text("Boiler ready").command(0xC3).text("58 C");
    Setup setup = Setup.of(Chip.WS0010).withBus(Bus.M6800_4);

    Rig rig = played(setup, traffic, Injection.crossed(4, 6).apply());

    assertThat(rig.report("", List.of()).intended().orElseThrow().text())
        .containsExactly("Boiler ready    ", "   58 C         ");
  }

  @ParameterizedTest
  @CsvSource({"0, SCL is likely stuck low", "1, SDA is likely stuck high", "2, likely crossed"})
  void theLinesOfAnI2cBusHaveFaultsToo(int kind, String words) {
    Rig rig = new Rig(Setup.of(Chip.HD44780).withBus(Bus.PCF8574));
    rig.checks().watchWires(/* mayBeLate= */ false);
    for (int message = 0; message < 6; message++) {
      for (String pair : i2c("010011100").split(" ", -1)) {
        boolean scl = kind != 0 && pair.charAt(kind == 2 ? 1 : 0) == '1';
        boolean sda = kind == 1 || pair.charAt(kind == 2 ? 0 : 1) == '1';
        rig.board().timeline().pass(Time.us(5));
        rig.board()
            .connector()
            .drive(Lines.SCL | Lines.SDA, (scl ? Lines.SCL : 0) | (sda ? Lines.SDA : 0));
      }
    }

    assertThat(Causes.of(rig.checks().findings()).cause().orElseThrow().message()).contains(words);
  }

  @Test
  void aLiveDriverThatCallsAnotherAddressIsToldBoth() {
    Rig rig = new Rig(Setup.of(Chip.HD44780).withBus(Bus.PCF8574).withI2cAddress(0x3F));
    rig.checks().watchWires(/* mayBeLate= */ false).acknowledgements().followBoard();
    IntStream.of(0x27, 0x27, 0x27, 0x27).forEach(address -> call(rig, address));

    Finding cause = Causes.of(rig.checks().findings()).cause().orElseThrow();
    assertThat(cause.rule()).isEqualTo(Rule.NO_ACKNOWLEDGE);
    assertThat(cause.message()).contains("27", "4 times");
    assertThat(cause.cure()).contains("answers at 3F");
  }

  @Test
  void aScanOfTheBusIsNoFault() {
    Rig rig = new Rig(Setup.of(Chip.HD44780).withBus(Bus.PCF8574));
    rig.checks().watchWires(/* mayBeLate= */ false).acknowledgements().followBoard();

    IntStream.range(0x28, 0x40).forEach(address -> call(rig, address));

    assertThat(rig.checks().findings()).noneMatch(one -> OF_THE_WIRES.contains(one.rule()));
  }

  /** Sends an address for a write, and leaves SDA to whoever answers. */
  private static void call(Rig rig, int address) {
    for (String pair :
        i2c(Integer.toBinaryString(0x80 | address).substring(1) + "01").split(" ", -1)) {
      int levels = (pair.charAt(0) - '0') * Lines.SCL | (pair.charAt(1) - '0') * Lines.SDA;
      rig.board().timeline().pass(Time.us(5));
      rig.board().connector().drive(Lines.SCL | Lines.SDA, levels);
    }
  }

  /** Returns SCL and SDA, in pairs, for a START, some bits and a STOP. */
  private static String i2c(String bits) {
    return "11 10 00 " + bits.replaceAll("[01]", "0$0 1$0 0$0 ") + "00 10 11";
  }

  private static Rig played(Setup setup, RandomTraffic traffic, IntUnaryOperator fault) {
    Rig rig = new Rig(setup);
    Board board = rig.board();
    board.waitWhileBusy();
    board.connector().preset(Lines.idle(setup.bus()) | fault.applyAsInt(0));
    rig.checks().beginCapture(0, /* fromPowerOn= */ false, /* hasAnswers= */ false);
    rig.checks().watchWires(/* mayBeLate= */ true);
    for (int levels : traffic.levels()) {
      board.timeline().pass(Time.us(30));
      board.connector().drive(Lines.atChip(setup.bus()), fault.applyAsInt(levels));
    }
    return rig;
  }
}

package dev.comseg.bench.check;

import static dev.comseg.bench.Bus.M6800_4;
import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Bus.SPI;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Rule.PARTIAL_TRANSFER;
import static dev.comseg.bench.Severity.WARNING;
import static dev.comseg.bench.check.Verdicts.only;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.run.Rig;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Firmware and chip disagree on where a byte begins. */
class PartialTransferTest {
  /** RS = 1, R/W = 0 and the letter A. */
  private static final int FRAME = 0b10_0100_0001;

  @Test
  void aRunThatEndsBetweenTwoNibblesIsAWarning() {
    Rig rig = ready(WS0010, M6800_4);
    Host host = new Host(rig);

    host.nibble(/* data= */ false, 8);
    assertThat(warning(rig).message()).contains("ends between the two nibbles");

    host.nibble(/* data= */ false, 0);
    assertThat(rig.checks().findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"WS0010, 0 0 0 0 0 2 2 8", "RS0012, 3 3 3 2", "RW1067, 3 3 3 2"})
  void aRestartBetweenTwoNibblesIsRecognisedAndItsCureWorks(Chip chip, String cure) {
    Rig rig = ready(chip, M6800_4);
    Host host = new Host(rig);
    host.nibble(/* data= */ false, 8);
    rig.board().timeline().pass(Time.ms(50));

    Stream.of(cure.split(" "))
        .forEach(nibble -> host.nibble(/* data= */ false, Integer.parseInt(nibble)));
    host.command(0x28, 0x0C, 0x01, 0x02, 0x06);
    host.text("back");

    assertThat(warning(rig).message()).contains("restarted");
    assertThat(warning(rig).cure()).contains(cure);
    assertThat(rig.scan().row(1)).isEqualTo("back");
  }

  @Test
  void aBusyPollWithOneStrobeLosesThePhase() {
    Rig rig = ready(WS0010, M6800_4);
    Host host = new Host(rig);

    host.statusNibble();
    host.text("A");

    assertThat(warning(rig).message()).contains("half a status read and half data");
    assertThat(warning(rig).cure()).contains("two strobes");
  }

  @Test
  void fourBitModeOnEightWiresIsNamed() {
    Rig rig = ready(WS0010, M6800_8);
    Host host = new Host(rig);

    host.command(0x28, 0x40);
    host.text("A");

    assertThat(warning(rig).message()).contains("chose 4 bits, but the bus has 8");
  }

  @Test
  void eightBitModeOnFourWiresIsNamed() {
    Rig rig = ready(WS0010, M6800_4);
    Host host = new Host(rig);

    host.command(0x38);
    host.text("B");

    assertThat(warning(rig).message()).contains("8-bit mode");
  }

  @Test
  void aFramePaddedAtTheFrontIsRecognised() {
    Rig rig = ready(WS0010, SPI);
    Host host = new Host(rig);

    host.frame(FRAME, 16);
    host.command(0x0C); // the chip took the frame for 09, Display OFF

    assertThat(warning(rig).message()).contains("padding first");
  }

  @Test
  void aFramePaddedAtTheEndWorksAndIsCalledHarmless() {
    Rig rig = ready(WS0010, SPI);
    Host host = new Host(rig);

    host.frame(FRAME << 6, 16);

    assertThat(warning(rig).message()).isEqualTo("CSB rose after 16 clocks, with 6 bits left over");
    assertThat(warning(rig).consequence()).contains("harmless");
    assertThat(rig.scan().row(1)).isEqualTo("A");
  }

  @ParameterizedTest
  @CsvSource({"RS0012, SPI, 10", "RW1067, SPI4, 8", "RW1067, SPI3, 8"})
  void aFrameOneBitShortIsDropped(Chip chip, Bus bus, int bits) {
    Rig rig = ready(chip, bus);
    Host host = new Host(rig);
    host.frame(0x06, bits);
    assertThat(rig.checks().findings()).isEmpty();

    host.frame(0x06, bits - 1);

    assertThat(warning(rig).message()).contains((bits - 1) + " bits left over");
  }

  private static Rig ready(Chip chip, Bus bus) {
    Rig rig = new Rig(Setup.of(chip).withBus(bus));
    Host host = new Host(rig);
    host.initialise();
    return rig;
  }

  private static Finding warning(Rig rig) {
    return only(rig.checks().findings(), WARNING, PARTIAL_TRANSFER);
  }
}

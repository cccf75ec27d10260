package dev.comseg.netlist;

import static dev.comseg.netlist.Synchroniser.BARE;
import static dev.comseg.netlist.Synchroniser.BUS_TIMING;
import static dev.comseg.netlist.Synchroniser.EQUAL_SAMPLES;
import static dev.comseg.netlist.Synchroniser.HANDSHAKE;
import static dev.comseg.netlist.Synchroniser.RAM_PORT;
import static dev.comseg.netlist.Synchroniser.TWO_FLIP_FLOPS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.core.ScanInputs;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.Collection;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SynchronisersTest {
  /** Two clocks, and a setting of four bits on the first. */
  private record Sides(Scope bus, Scope scan, Register setting, Signal data) {
    /** Every crossing here claims to be safe, and the check must not believe it. */
    Signal claim(Signal value) {
      return scan.crossing("claimed", value, "two flip-flops");
    }

    Register copy(String name, Signal value) {
      Register copy = scan.register(name, value.width());
      copy.set(value);
      return copy;
    }

    Register twoFlipFlops(Signal value) {
      return copy("second", copy("first", claim(value)));
    }
  }

  private static Collection<Synchroniser> found(Consumer<Sides> description) {
    Design design =
        Design.of(
            "top",
            top -> {
              Scope bus = top.child("bus").on(Domain.falling(top.input("strobe", 1)));
              Scope scan = top.child("scan").on(Domain.rising(top.oscillator("osc")));
              Signal data = top.input("data", 4);
              Register setting = bus.register("setting", 4);
              setting.set(data);
              description.accept(new Sides(bus, scan, setting, data));
            });
    return Synchronisers.of(Internals.netlistOf(design)).values();
  }

  private static Register flag(Sides sides) {
    Register flag = sides.bus.register("flag", 1);
    flag.set(flag.not());
    return flag;
  }

  @ParameterizedTest
  @EnumSource
  void noChipHasABareCrossing(ChipDesign chip) {
    Netlist netlist = Internals.netlistOf(chip.design(CharacterRom.builtIn()));

    assertThat(netlist.nets()).filteredOn(Net::isOscillator).hasSize(1);
    assertThat(Synchronisers.of(netlist))
        .isNotEmpty()
        .allSatisfy((crossing, kind) -> assertThat(kind).as(crossing.signal()).isNotEqualTo(BARE));
  }

  @Test
  void oneBitNeedsTwoFlipFlopsWithNoLogicBeforeOrBetween() {
    assertThat(found(s -> s.scan.synchronise("seen", flag(s)))).containsExactly(TWO_FLIP_FLOPS);
    assertThat(found(s -> s.copy("only", s.claim(flag(s))))).containsExactly(BARE);
    assertThat(found(s -> s.twoFlipFlops(s.setting.is(3)))).containsExactly(BARE);
    assertThat(found(s -> s.copy("second", s.copy("first", s.claim(flag(s))).not())))
        .containsExactly(BARE);
  }

  @Test
  void theFirstFlipFlopMayFeedNothingElse() {
    assertThat(
            found(
                s -> {
                  s.twoFlipFlops(flag(s));
                  s.scan.output("early", s.scan.signal("first"));
                }))
        .containsExactly(BARE);
  }

  @Test
  void severalBitsNeedEqualSamplesToo() {
    assertThat(
            found(s -> new ScanInputs(s.scan, Signal.HIGH, Signal.HIGH).setting("it", s.setting)))
        .containsExactly(EQUAL_SAMPLES);
    assertThat(found(s -> s.copy("used", s.twoFlipFlops(s.setting)))).containsExactly(BARE);
    assertThat(
            found(
                s -> {
                  Register newer = s.twoFlipFlops(s.setting);
                  Register older = s.copy("older", newer);
                  Register used = s.scan.register("used", 4);
                  s.scan.when(newer.is(older).not(), () -> used.set(newer));
                }))
        .containsExactly(BARE);
  }

  @Test
  void aHandshakeCoversOnlyWhatChangesWithTheRequestAndWaitsForIt() {
    assertThat(found(s -> handshake(s, true, true))).contains(HANDSHAKE).doesNotContain(BARE);
    assertThat(found(s -> handshake(s, false, true))).contains(BARE);
    assertThat(found(s -> handshake(s, true, false))).contains(BARE);
  }

  private static void handshake(Sides s, boolean withRequest, boolean waits) {
    Register request = s.bus.register("request", 1);
    Register held = s.bus.register("held", 4);
    s.bus.when(
        s.data.bit(0),
        () -> {
          request.set(request.not());
          held.set(s.data);
        });
    if (!withRequest) {
      s.bus.when(s.data.bit(1), () -> held.set(0));
    }
    Signal seen = s.scan.synchronise("seen", request);
    Signal value = s.claim(held);
    Register used = s.scan.register("used", 4);
    s.scan.when(waits ? seen.xor(s.copy("done", seen)) : used.is(0), () -> used.set(value));
  }

  @Test
  void aRamPortIsARegisterOnTheWordAtTheReadersOwnAddress() {
    assertThat(found(s -> s.copy("word", s.claim(ram(s).read(s.copy("at", s.data))))))
        .containsExactly(RAM_PORT);
    assertThat(found(s -> s.copy("word", s.claim(ram(s).read(s.setting))))).containsExactly(BARE);
    assertThat(found(s -> s.copy("word", s.claim(ram(s).read(s.data)).plus(1))))
        .containsExactly(BARE);
  }

  private static Memory ram(Sides s) {
    Memory ram = s.bus.memory("ram", 16, 4);
    ram.write(s.data, s.data);
    return ram;
  }

  @Test
  void aStrobeCannotRunASynchroniser() {
    assertThat(
            found(
                s ->
                    s.bus
                        .register("seen", 4)
                        .set(s.bus.crossing("in", s.copy("own", s.data), "it waits"))))
        .containsExactly(BUS_TIMING);
  }
}

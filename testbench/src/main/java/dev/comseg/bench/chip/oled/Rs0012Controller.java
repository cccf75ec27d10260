package dev.comseg.bench.chip.oled;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.SideTable;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.spec.BoardParameter;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.oled.Rs0012Instruction;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A running RS0012. The master also stops and trims the board's oscillator. */
final class Rs0012Controller extends OledController {
  private static final int NOMINAL_RTN = 8;
  private static final List<Instruction> TABLE_1 = joined(Rs0012Instruction.TABLE_1, SHARED);

  private final Probe inTable2;
  private final Probe operandOf;
  private final Probe oscOn;
  private final Probe rtn;
  private final Probe shl;
  private final List<Probe> upsetting;
  private final Rs0012Power power;

  Rs0012Controller(Site site) {
    super(site);
    inTable2 = site.probe("decoder.in_table_2");
    operandOf = site.probe("decoder.operand_of");
    oscOn = site.probe("osc_on");
    rtn = site.probe("rtn");
    shl = site.probe("decoder.shl");
    upsetting = Stream.of("cms", "lad", "gt").map(name -> site.probe("decoder." + name)).toList();
    power = new Rs0012Power(site);
    if (site.isMaster() && !site.spec().straps().externalClock()) {
      Runnable trim =
          () -> site.oscillator().trim(oscOn.isHigh(), stretchAt(site.spec(), (int) rtn.get()));
      oscOn.onChange(trim);
      rtn.onChange(trim);
    }
  }

  /** Returns the oscillator's period at a value of RTN, as a multiple of the one at RTN = 8. */
  static double stretchAt(BoardSpec spec, int rtn) {
    return 1 + spec.get(BoardParameter.RTN_STEP) * (rtn - NOMINAL_RTN);
  }

  @Override
  protected List<? extends Instruction> instructions() {
    return inTable2.isHigh() ? Rs0012Instruction.TABLE_2 : TABLE_1;
  }

  @Override
  public @Nullable Instruction awaitingOperand() {
    return operandOf.isHigh() ? Rs0012Instruction.DOUBLE_BYTE.get((int) operandOf.get() - 1) : null;
  }

  @Override
  public List<Probe> decoderModes() {
    return List.of(inTable2, operandOf);
  }

  @Override
  public List<Probe> otherModes() {
    return Stream.concat(super.otherModes().stream(), Stream.of(oscOn, rtn)).toList();
  }

  @Override
  boolean isUpright() {
    return shl.isHigh() && upsetting.stream().noneMatch(Probe::isHigh);
  }

  @Override
  public Optional<SideTable> sideTable() {
    return Optional.of(
        new SideTable(
            "command table 2", inTable2, "Leave table 2 with 00 once its settings are made."));
  }

  @Override
  public Power power() {
    return power;
  }

  @Override
  public Optional<Fault> whyStopped() {
    return site.oscillator().isRunning()
        ? Optional.empty()
        : Optional.of(Fault.dark("", "The oscillator is off", "Send 15 to switch it on."));
  }

  @Override
  public List<Check> checks(Reporter findings) {
    return List.of(
        new Rs0012Check(site, power, findings),
        new GraphicModeCheck(this, "13"),
        new OledCheck(site.spec(), findings),
        new ScanStoppedCheck(site, this, findings));
  }
}

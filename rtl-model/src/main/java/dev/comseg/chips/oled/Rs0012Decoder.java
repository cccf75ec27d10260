package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.Rs0012Instruction.BVR_ADJUST;
import static dev.comseg.chips.oled.Rs0012Instruction.DIRECTION;
import static dev.comseg.chips.oled.Rs0012Instruction.DOUBLE_BYTE;
import static dev.comseg.chips.oled.Rs0012Instruction.DVR_ADJUST;
import static dev.comseg.chips.oled.Rs0012Instruction.ENGINEERING_MODE;
import static dev.comseg.chips.oled.Rs0012Instruction.ENTER_TABLE_2;
import static dev.comseg.chips.oled.Rs0012Instruction.EXIT_TABLE_2;
import static dev.comseg.chips.oled.Rs0012Instruction.FRAME_RATE;
import static dev.comseg.chips.oled.Rs0012Instruction.FREQUENCY;
import static dev.comseg.chips.oled.Rs0012Instruction.GRAPHIC_DUTY;
import static dev.comseg.chips.oled.Rs0012Instruction.OSCILLATOR;
import static dev.comseg.chips.oled.Rs0012Instruction.POWER;
import static dev.comseg.chips.oled.Rs0012Instruction.POWER_CLOCK_1;
import static dev.comseg.chips.oled.Rs0012Instruction.POWER_CLOCK_2;
import static dev.comseg.chips.oled.Rs0012Instruction.RAM_ACCESS;
import static dev.comseg.chips.oled.Rs0012Instruction.SMART_PRECHARGE;
import static dev.comseg.chips.oled.Rs0012Instruction.VERTICAL_SCROLL;

import dev.comseg.chips.bus.BusCycle;
import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;

/**
 * The RS0012's two command tables, and the registers that it alone has, under their datasheet
 * names.
 */
final class Rs0012Decoder {
  static final int FROFT_AFTER_RESET = 27;

  final Access access;
  final Commands<OledInstruction> commands;

  final Register oscOn;
  final Register cms;
  final Register shl;
  final Register dc;
  final Register pcyc;
  final Register bvrOn;
  final Register dvrOn;
  final Register dc2;
  final Register dc1;
  final Register lad;
  final Register gt;
  final Register rtn;
  final Register bvr;
  final Register dvr;
  final Register spb;
  final Register froft;

  Rs0012Decoder(Scope scope, BusCycle transfer, Signal busy) {
    Register inTable2 = scope.register("in_table_2", 1);
    Register operandOf = scope.register("operand_of", 2);
    oscOn = scope.register("osc_on", 1, 1);
    cms = scope.register("cms", 1);
    shl = scope.register("shl", 1, 1);
    dc = scope.register("dc", 7, 10);
    pcyc = scope.register("pcyc", 8, 23);
    bvrOn = scope.register("bvr_on", 1);
    dvrOn = scope.register("dvr_on", 1);
    dc2 = scope.register("dc2", 1);
    dc1 = scope.register("dc1", 1);
    lad = scope.register("lad", 4);
    gt = scope.register("gt", 4);
    rtn = scope.register("rtn", 4, 8);
    bvr = scope.register("bvr", 4);
    dvr = scope.register("dvr", 2);
    spb = scope.register("spb", 1);
    froft = scope.register("froft", 7, FROFT_AFTER_RESET);
    // These two change nothing that a pin shows; the testbench reads them to warn the user.
    Register ftd = scope.register("ftd", 2, 1);
    Register eng = scope.register("eng", 1);

    // Without its oscillator a Clear never ends, so the instruction that restarts it must get in.
    Signal wakes =
        oscOn.not().and(transfer.rs().not()).and(OSCILLATOR.pattern().matches(transfer.data()));
    access = new Access(scope, transfer, busy.and(wakes.not()));
    Signal code = access.code;
    Signal table1 = scope.wire("table_1", access.instruction.and(inTable2.not()));
    Signal table2 = scope.wire("table_2", access.instruction.and(inTable2).and(operandOf.is(0)));
    commands = new Commands<>(scope, List.of(OledInstruction.values()), table1, code);
    Commands<Rs0012Instruction> first =
        new Commands<>(scope, Rs0012Instruction.TABLE_1, table1, code);
    Commands<Rs0012Instruction> second =
        new Commands<>(scope, Rs0012Instruction.TABLE_2, table2, code);

    scope
        .when(first.is(ENTER_TABLE_2), () -> inTable2.set(1))
        .elseWhen(second.is(EXIT_TABLE_2), () -> inTable2.set(0));
    first.load(scope, OSCILLATOR, "o", oscOn);
    first.load(scope, DIRECTION, "cs", cms, shl);
    second.load(scope, ENGINEERING_MODE, "e", eng);
    second.load(scope, POWER, "bdyx", bvrOn, dvrOn, dc2, dc1);
    second.load(scope, VERTICAL_SCROLL, "l", lad);
    second.load(scope, GRAPHIC_DUTY, "g", gt);
    second.load(scope, FREQUENCY, "r", rtn);
    second.load(scope, BVR_ADJUST, "b", bvr);
    second.load(scope, DVR_ADJUST, "d", dvr);
    second.load(scope, SMART_PRECHARGE, "s", spb);
    second.load(scope, FRAME_RATE, "f", froft);

    scope.when(
        access.instruction,
        () -> {
          operandOf.set(0);
          for (Rs0012Instruction opening : DOUBLE_BYTE) {
            scope.when(second.is(opening), () -> operandOf.set(numberOf(opening)));
          }
          scope
              .when(operandOf.is(numberOf(POWER_CLOCK_1)), () -> dc.set(code.bits(6, 0)))
              .elseWhen(operandOf.is(numberOf(POWER_CLOCK_2)), () -> pcyc.set(code))
              .elseWhen(operandOf.is(numberOf(RAM_ACCESS)), () -> ftd.set(code.bits(1, 0)));
        });
  }

  private static int numberOf(Rs0012Instruction doubleByte) {
    return DOUBLE_BYTE.indexOf(doubleByte) + 1;
  }
}

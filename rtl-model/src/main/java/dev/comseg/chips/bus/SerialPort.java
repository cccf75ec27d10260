package dev.comseg.chips.bus;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The OLED chips' three-line port. A frame is RS, R/W, D7..D0, and acts at its last clock. Bare
 * bytes may follow a data frame; after an instruction or a status comes another whole frame.
 *
 * <p>A high CSB must reset the scope's domain, which is what drops leftover bits.
 */
public final class SerialPort {
  private static final int RS_BIT = 0;
  private static final int RW_BIT = 1;
  private static final int DUMMY_BYTE = 2;
  private static final int BYTE = 3;

  public final BusCycle transfer;
  public final Register sdo;
  public final Register sdoEnable;

  /**
   * Describes the port.
   *
   * @param dummyByte whether a read waits a byte before it answers
   */
  public SerialPort(Scope scope, Signal sdi, Replies replies, boolean dummyByte) {
    Register phase = scope.register("phase", 2, RS_BIT);
    Register rs = scope.register("rs", 1);
    Register read = scope.register("read", 1);
    Signal pastPrefix = scope.wire("past_prefix", phase.atLeast(DUMMY_BYTE));
    ByteShifter shifter = new ByteShifter(scope, sdi, pastPrefix);

    scope
        .when(
            phase.is(RS_BIT),
            () -> {
              rs.set(sdi);
              phase.set(RW_BIT);
            })
        .elseWhen(
            phase.is(RW_BIT),
            () -> {
              read.set(sdi);
              phase.set(BYTE);
              if (dummyByte) {
                scope.when(sdi, () -> phase.set(DUMMY_BYTE));
              }
            })
        .elseWhen(
            shifter.last,
            () ->
                scope
                    .when(phase.is(DUMMY_BYTE).or(rs), () -> phase.set(BYTE))
                    .otherwise(() -> phase.set(RS_BIT)));
    transfer =
        new BusCycle(
            scope.wire("byte_done", shifter.last.and(phase.is(BYTE))), rs, read, shifter.data);

    Scope falling = scope.on(scope.domain().otherEdge());
    sdo = falling.register("sdo", 1);
    sdoEnable = falling.register("sdo_enable", 1);
    sdo.set(phase.is(BYTE).and(shifter.bitOf(replies.to(rs, scope))));
    sdoEnable.set(read.and(pastPrefix));
  }
}

package dev.comseg.chips.bus;

import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The bus pins that the RS0012 and WS0010 share. IM1 and IM0 choose a port, and with it the one
 * clock on which the chip executes: falling E, rising WRB or RDB, or rising SCL.
 */
public final class OledInterface {
  private static final int SCL = 5;
  private static final int SDO = 6;
  private static final int SDI = 7;

  /** The edge on which a transfer is complete. */
  public final Signal clock;

  private final Scope chip;
  private final Signal im1;
  private final Signal im0;
  private final Signal csb;
  private final Signal rs;
  private final Signal rwWrb;
  private final Signal eRdb;
  private final Pad db;

  /** The chip's pins that lead here. */
  public record Pins(
      Signal im1, Signal im0, Signal csb, Signal rs, Signal rwWrb, Signal eRdb, Pad db) {}

  public OledInterface(Scope chip, Pins pins) {
    this.chip = chip;
    im1 = pins.im1();
    im0 = pins.im0();
    csb = pins.csb();
    rs = pins.rs();
    rwWrb = pins.rwWrb();
    eRdb = pins.eRdb();
    db = pins.db();
    clock = im1.select(db.level().bit(SCL), im0.select(rwWrb.and(eRdb), eRdb.not()));
  }

  /** Describes the 6800 and 8080 port, in a scope that has the bus clock. */
  public ParallelPort parallel(Scope scope, Signal eightBit) {
    // An 8080 cycle ends with both strobes high, so remember which of them began it. That
    // flip-flop has RDB for its clock, and the bus clock reads it a whole strobe later.
    Signal writing = scope.wire("wrb_low", im1.or(im0.not()).or(rwWrb.not()));
    Register beganWithRdb =
        scope.on(Domain.falling(eRdb).resetBy(writing)).register("began_with_rdb", 1);
    beganWithRdb.set(1);
    Signal read =
        scope.crossing(
            "read",
            im0.select(beganWithRdb, rwWrb),
            "it is set as the strobe begins and used as it ends");

    Signal selected = scope.wire("selected", csb.not().and(im1.not()));
    return new ParallelPort(scope, new BusCycle(selected, rs, read, db.level()), eightBit);
  }

  /** Describes the three-line port, in a scope that has the bus clock. */
  public SerialPort serial(Scope scope, Signal off, Replies replies, boolean dummyByte) {
    Domain frame = scope.domain().resetBy(scope.wire("deselected", csb.or(off)));
    return new SerialPort(scope.on(frame), db.level().bit(SDI), replies, dummyByte);
  }

  /** Puts the replies of both ports on the DB pins, if the chip may speak. */
  public void answer(ParallelPort parallel, SerialPort serial, Replies replies, Signal maySpeak) {
    Signal reading =
        chip.wire("reading", im0.select(eRdb.not(), eRdb.and(rwWrb)).and(csb.not()).and(maySpeak));
    db.drive(
        im1.select(onSdo(serial.sdo), parallel.pinsFor(replies.to(rs, chip))),
        im1.select(onSdo(serial.sdoEnable.and(maySpeak)), parallel.enablesFor(reading)));
  }

  private static Signal onSdo(Signal bit) {
    return bit.timesPowerOfTwo(SDO).widen(8);
  }
}

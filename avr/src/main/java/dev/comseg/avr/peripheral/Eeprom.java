package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.Interrupts.Bit;
import dev.comseg.avr.core.IoRegister;

/** The EEPROM's controller, with its timed write sequence. */
final class Eeprom {
  static final int VECTOR = 22;

  private static final int EECR = 0x3F;
  private static final int ERASE_ONLY = 1 << 4;
  private static final int WRITE_ONLY = 1 << 5;
  private static final int EERIE = 1 << 3;
  private static final int EEMPE = 1 << 2;
  private static final int EEPE = 1 << 1;
  private static final int EERE = 1;
  private static final int UNLOCKED_CYCLES = 4;
  private static final int READ_STALL = 4;
  private static final int WRITE_STALL = 2;
  private static final long ONE_OPERATION = 1_800_000_000L;
  private static final long BOTH_OPERATIONS = 3_400_000_000L;

  private final byte[] cells;
  private final Clock clock;
  private final IoRegister eecr;
  private final IoRegister eedr;
  private final IoRegister eearl;
  private final IoRegister eearh;
  private final IoRegister ready = new IoRegister();
  private final Clock.Alarm lock;
  private final Clock.Alarm written;

  Eeprom(byte[] cells, Clock clock, DataSpace data, Interrupts interrupts) {
    this.cells = cells;
    this.clock = clock;
    eecr = data.register(EECR);
    eedr = data.register(EECR + 1);
    eearl = data.register(EECR + 2);
    eearh = data.register(EECR + 3);
    lock = clock.alarm(() -> eecr.set(EEMPE, false));
    written = clock.alarm(() -> setBusy(false));
    eecr.onWrite(this::control);
    setBusy(false);
    interrupts.addLevel(VECTOR, new Bit(ready, 1), new Bit(eecr, EERIE));
  }

  private void control(int value) {
    eecr.take(EERIE, value);
    if (eecr.has(EEPE)) {
      return;
    }
    eecr.take(ERASE_ONLY | WRITE_ONLY, value);
    int address = (eearh.get() << 8 | eearl.get()) % cells.length;
    if ((value & EEPE) != 0 && eecr.has(EEMPE)) {
      int before = eecr.has(WRITE_ONLY) ? cells[address] : 0xFF;
      cells[address] = (byte) (eecr.has(ERASE_ONLY) ? 0xFF : before & eedr.get());
      written.in(
          clock.cyclesIn(eecr.has(ERASE_ONLY | WRITE_ONLY) ? ONE_OPERATION : BOTH_OPERATIONS));
      setBusy(true);
      clock.stall(WRITE_STALL);
    } else if ((value & EERE) != 0) {
      eedr.set(cells[address] & 0xFF);
      clock.stall(READ_STALL);
    } else if ((value & EEMPE) != 0 && !eecr.has(EEMPE)) {
      eecr.set(EEMPE, true);
      lock.in(UNLOCKED_CYCLES + 1);
    }
  }

  private void setBusy(boolean busy) {
    eecr.set(EEPE, busy);
    ready.set(1, !busy);
  }
}

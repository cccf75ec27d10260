package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.Interrupts.Bit;
import dev.comseg.avr.core.IoRegister;
import java.util.List;

/**
 * INT0, INT1 and the three pin change interrupts. The pins are looked at whenever the processor
 * moves one, since nothing on the board moves of its own accord.
 */
final class PinInterrupts {
  static final int INT0_VECTOR = 1;
  static final int PCINT0_VECTOR = 3;

  private static final int PCIFR = 0x3B;
  private static final int EIFR = 0x3C;
  private static final int EIMSK = 0x3D;
  private static final int PCICR = 0x68;
  private static final int EICRA = 0x69;
  private static final int PCMSK0 = 0x6B;
  private static final int LOW_LEVEL = 0;
  private static final int ANY_EDGE = 1;
  private static final int RISING = 3;
  private static final List<PortPin> EXTERNAL = List.of(PortPin.PD2, PortPin.PD3);
  private static final List<PortPin> GROUPS = List.of(PortPin.PB0, PortPin.PC0, PortPin.PD0);

  private final IoPorts ports;
  private final IoRegister eicra;
  private final IoRegister pcifr;
  private final IoRegister[] pcmsk = new IoRegister[GROUPS.size()];

  /** EIFR, and beside it the low levels, which request an interrupt but set no flag. */
  private final IoRegister requests = new IoRegister();

  private int lowLevels;
  private int levels;

  PinInterrupts(DataSpace data, Interrupts interrupts, IoPorts ports) {
    this.ports = ports;
    eicra = data.register(EICRA);
    eicra.onWrite(value -> configure(eicra, value));
    IoRegister eimsk = data.register(EIMSK);
    eimsk.onWrite(value -> configure(eimsk, value));
    data.register(EIFR).onRead(() -> requests.get() & ~lowLevels).onStrobe(this::clear);
    for (int i = 0; i < EXTERNAL.size(); i++) {
      int bit = 1 << i;
      interrupts.add(
          INT0_VECTOR + i, new Bit(requests, bit), new Bit(eimsk, bit), () -> clear(bit));
    }
    pcifr = data.register(PCIFR).ofFlags();
    IoRegister pcicr = data.register(PCICR);
    for (int i = 0; i < pcmsk.length; i++) {
      IoRegister mask = data.register(PCMSK0 + i);
      pcmsk[i] = mask.onWrite(value -> configure(mask, value));
      interrupts.add(PCINT0_VECTOR + i, new Bit(pcifr, 1 << i), new Bit(pcicr, 1 << i));
    }
  }

  /** Firmware that never comes here does not pay for the watching. */
  private void configure(IoRegister register, int value) {
    levels = ports.levels();
    register.set(value);
    ports.onChange(this::look);
    look();
  }

  private void clear(int flags) {
    requests.set(flags & ~lowLevels, false);
  }

  private void look() {
    int changed = levels ^ ports.levels();
    levels ^= changed;
    int flags = requests.get() & ~lowLevels;
    lowLevels = 0;
    for (int i = 0; i < EXTERNAL.size(); i++) {
      int pin = EXTERNAL.get(i).mask();
      int sense = eicra.get() >> (2 * i) & 3;
      boolean high = (levels & pin) != 0;
      if (sense == LOW_LEVEL) {
        flags &= ~(1 << i);
        lowLevels |= high ? 0 : 1 << i;
      } else if ((changed & pin) != 0 && (sense == ANY_EDGE || high == (sense == RISING))) {
        flags |= 1 << i;
      }
    }
    requests.set(flags | lowLevels);
    for (int i = 0; i < pcmsk.length; i++) {
      if (pcmsk[i].has(changed >> GROUPS.get(i).index())) {
        pcifr.set(1 << i, true);
      }
    }
  }
}

package dev.comseg.avr.peripheral;

import dev.comseg.avr.core.Clock;
import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Interrupts;
import dev.comseg.avr.core.Interrupts.Bit;
import dev.comseg.avr.core.IoRegister;

/** The USART's asynchronous transmitter. The receiver takes its pin, but nothing ever arrives. */
final class Uart {
  static final int UCSR0A = 0xC0;
  static final int UDR0 = 0xC6;

  private static final int UDRE_VECTOR = 19;
  private static final int TX_VECTOR = 20;
  private static final int TXC = 1 << 6;
  private static final int UDRE = 1 << 5;
  private static final int U2X = 1 << 1;
  private static final int MPCM = 1;
  private static final int RXEN = 1 << 4;
  private static final int TXEN = 1 << 3;
  private static final int UCSZ2 = 1 << 2;
  private static final int TXB8 = 1;
  private static final int UMSEL = 3 << 6;
  private static final int PARITY = 1 << 5;
  private static final int ODD = 1 << 4;
  private static final int USBS = 1 << 3;
  private static final int EIGHT_BITS = 3 << 1;

  private final DataSpace data;
  private final Externals outside;
  private final IoPorts.Takeover pins;
  private final Clock.Alarm bitEnd;
  private final IoRegister ucsra;
  private final IoRegister ucsrb;
  private final IoRegister ucsrc;
  private final IoRegister ubrrl;
  private final IoRegister ubrrh;
  private int buffer;

  /** The bits yet to be sent, the next one lowest. The last stop bit is the highest 1. */
  private int frame;

  private boolean txd = true;

  Uart(Clock clock, DataSpace data, Interrupts interrupts, IoPorts ports, Externals outside) {
    this.data = data;
    this.outside = outside;
    pins = ports.takeover();
    ucsra = data.register(UCSR0A);
    ucsrb = data.register(UCSR0A + 1);
    ucsrc = data.register(UCSR0A + 2);
    ubrrl = data.register(UCSR0A + 4);
    ubrrh = data.register(UCSR0A + 5);
    bitEnd = clock.alarm(this::nextBit);
    ucsra.set(UDRE);
    ucsrc.set(EIGHT_BITS);
    ucsra.onWrite(
        value -> {
          ucsra.take(U2X | MPCM, value);
          ucsra.set(value & TXC, false);
        });
    ucsrb.onWrite(
        value -> {
          ucsrb.set(value);
          takePins();
        });
    data.register(UDR0).onWrite(this::send).onRead(this::receive);
    interrupts.addLevel(UDRE_VECTOR, new Bit(ucsra, UDRE), new Bit(ucsrb, UDRE));
    interrupts.add(TX_VECTOR, new Bit(ucsra, TXC), new Bit(ucsrb, TXC));
  }

  private int receive() {
    data.unmodelled("input to the UART");
    return 0;
  }

  private void send(int value) {
    if (ucsrc.has(UMSEL)) {
      data.unmodelled("the USART's synchronous and SPI modes");
    }
    if (ucsra.has(UDRE) && ucsrb.has(TXEN)) {
      buffer = (ucsrb.get() & TXB8) << 8 | value;
      ucsra.set(UDRE, false);
      if (!bitEnd.isSet()) {
        nextBit();
      }
    }
  }

  private void nextBit() {
    if (frame == 0 && !ucsra.has(UDRE)) {
      loadFrame();
    }
    if (frame == 0) {
      ucsra.set(TXC, true);
    } else {
      txd = (frame & 1) != 0;
      frame >>= 1;
      bitEnd.in((((ubrrh.get() & 0xF) << 8 | ubrrl.get()) + 1L) * (ucsra.has(U2X) ? 8 : 16));
    }
    takePins();
  }

  private void loadFrame() {
    int width = ucsrb.has(UCSZ2) ? 9 : 5 + (ucsrc.get() >> 1 & 3);
    int bits = buffer & ((1 << width) - 1);
    outside.transmit(bits & 0xFF);
    if (ucsrc.has(PARITY)) {
      bits |= ((Integer.bitCount(bits) + (ucsrc.has(ODD) ? 1 : 0)) & 1) << width++;
    }
    frame = ((ucsrc.has(USBS) ? 0b11 : 0b1) << width | bits) << 1;
    ucsra.set(UDRE, true);
  }

  private void takePins() {
    int tx = ucsrb.has(TXEN) || bitEnd.isSet() ? PortPin.TXD.mask() : 0;
    pins.drive(tx, txd ? tx : 0, tx | (ucsrb.has(RXEN) ? PortPin.RXD.mask() : 0), tx);
  }
}

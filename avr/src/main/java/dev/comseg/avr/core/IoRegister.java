package dev.comseg.avr.core;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** An I/O register. It holds what is written, unless its peripheral says otherwise. */
public final class IoRegister {
  private int value;
  private @Nullable IntSupplier reader;
  private @Nullable IntConsumer writer;
  private @Nullable Runnable listener;
  private boolean strobes;

  public int get() {
    return value;
  }

  /** Whether any of some bits is set. */
  public boolean has(int bits) {
    return (value & bits) != 0;
  }

  /** Changes the value from the peripheral's side. */
  public void set(int next) {
    if (next != value) {
      value = next;
      if (listener != null) {
        listener.run();
      }
    }
  }

  public void set(int bits, boolean on) {
    set(on ? value | bits : value & ~bits);
  }

  /** Takes some bits from a written byte, and keeps the rest. */
  public void take(int bits, int written) {
    set((value & ~bits) | (written & bits));
  }

  public IoRegister onRead(IntSupplier reader) {
    this.reader = reader;
    return this;
  }

  public IoRegister onWrite(IntConsumer writer) {
    this.writer = writer;
    return this;
  }

  /** For a register in which each 1 written is a command. SBI then gives only its own. */
  public IoRegister onStrobe(IntConsumer writer) {
    strobes = true;
    return onWrite(writer);
  }

  /** Makes this a register of flags, each of which is cleared by writing 1 to it. */
  public IoRegister ofFlags() {
    return onStrobe(written -> set(written, false));
  }

  void onChange(Runnable listener) {
    this.listener = listener;
  }

  int read() {
    return reader == null ? value : reader.getAsInt();
  }

  void write(int written) {
    if (writer == null) {
      set(written);
    } else {
      writer.accept(written);
    }
  }

  /** Returns what SBI and CBI write to the bits that they do not name. */
  int otherBits() {
    return strobes ? 0 : read();
  }
}

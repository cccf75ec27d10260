package dev.comseg.avr.core;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What loads and stores reach: 32 working registers, 224 I/O registers, and 2 KB of SRAM. */
public final class DataSpace {
  public static final int RAM_START = 0x100;
  public static final int RAM_END = 0x8FF;
  private static final int IO_START = 0x20;

  /** The working registers and the SRAM, each at its address. */
  final int[] bytes = new int[RAM_END + 1];

  private final @Nullable IoRegister[] registers = new IoRegister[RAM_START];
  private final boolean[] shutDown = new boolean[RAM_START];
  private final Clock clock;
  private final Consumer<String> unmodelled;

  public DataSpace(Clock clock, Consumer<String> unmodelled) {
    this.clock = clock;
    this.unmodelled = unmodelled;
  }

  /** Puts a new register at an address. */
  public IoRegister register(int address) {
    IoRegister register = new IoRegister();
    registers[address] = register;
    shutDown[address] = false;
    return register;
  }

  /** Says whether a block's registers are without their clock, and so out of reach. */
  public void shutDown(int first, int last, boolean off) {
    Arrays.fill(shutDown, first, last + 1, off);
  }

  /** Names a feature that the firmware uses and the model lacks. */
  public void unmodelled(String feature) {
    unmodelled.accept(feature);
  }

  int load(int address) {
    return isMemory(address) ? bytes[address] : read(address);
  }

  void store(int address, int value) {
    if (isMemory(address)) {
      bytes[address] = value;
    } else {
      write(address, value);
    }
  }

  /** SBI and CBI. */
  void storeBit(int address, int bit, boolean on) {
    IoRegister register = reach(address, clock.cycles - 1);
    if (register != null) {
      write(address, (register.otherBits() & ~bit) | (on ? bit : 0));
    }
  }

  /** An instruction sees a register as it is at the start of its last cycle. */
  int read(int address) {
    IoRegister register = reach(address, clock.cycles - 1);
    return register == null ? 0 : register.read();
  }

  /** A write takes effect at the end of the instruction's last cycle. */
  void write(int address, int value) {
    IoRegister register = reach(address, clock.cycles);
    if (register != null) {
      register.write(value);
    }
  }

  private static boolean isMemory(int address) {
    return address >= RAM_START ? address <= RAM_END : address < IO_START;
  }

  private @Nullable IoRegister reach(int address, long cycle) {
    clock.catchUp(cycle);
    IoRegister register = address < RAM_START ? registers[address] : null;
    if (register == null) {
      absent(address);
      return null;
    }
    return shutDown[address] ? null : register;
  }

  private void absent(int address) {
    unmodelled(
        address < RAM_START
            ? "the reserved I/O register at 0x%02X".formatted(address)
            : "memory past the end of the SRAM");
  }
}

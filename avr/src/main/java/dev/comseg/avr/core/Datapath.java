package dev.comseg.avr.core;

import org.jspecify.annotations.Nullable;

/** The state that instructions act on, and the steps of which they are made. */
final class Datapath {
  static final int X = 26;
  static final int Y = 28;
  static final int Z = 30;

  final Flash flash;
  final DataSpace data;
  final Alu alu = new Alu();
  final int[] reg;

  /** The next instruction, in words. */
  int pc;

  /** The instruction that is running, or that ran last. */
  int current;

  int sp = DataSpace.RAM_END;
  long interruptsEnabledAt;
  boolean asleep;

  private final Clock clock;
  private final Interrupts interrupts;
  private final PowerControl power;
  private @Nullable CallStack calls;

  Datapath(Flash flash, Clock clock, DataSpace data, Interrupts interrupts, PowerControl power) {
    this.flash = flash;
    this.clock = clock;
    this.data = data;
    this.interrupts = interrupts;
    this.power = power;
    reg = data.bytes;
  }

  /**
   * Moves the time and the program counter past some instructions, whose operations must follow.
   *
   * @param lead the cycles of all but the last
   * @return false, with nothing done, if the core has to look up before the last begins
   */
  boolean pass(int lead, int cycles, int last, int next) {
    long now = clock.cycles;
    if (now + lead >= clock.stopAt) {
      return false;
    }
    clock.cycles = now + cycles;
    current = last;
    pc = next;
    return true;
  }

  CallStack stack() {
    return new CallStack(current, sp, false, CallStack.unwound(calls, sp));
  }

  int pair(int low) {
    return reg[low] | reg[low + 1] << 8;
  }

  void setPair(int low, int value) {
    reg[low] = value & 0xFF;
    reg[low + 1] = value >> 8 & 0xFF;
  }

  int displaced(int pointer, int displacement) {
    return (pair(pointer) + displacement) & 0xFFFF;
  }

  int postIncrement(int pointer) {
    int address = pair(pointer);
    setPair(pointer, address + 1);
    return address;
  }

  int preDecrement(int pointer) {
    setPair(pointer, pair(pointer) - 1);
    return pair(pointer);
  }

  void branchIf(boolean taken, int target) {
    if (taken) {
      pc = target;
      clock.cycles++;
    }
  }

  void skipIf(boolean skipped, int target) {
    if (skipped) {
      clock.cycles += Flash.wrap(target - pc);
      pc = target;
    }
  }

  void push(int value) {
    if (sp < DataSpace.RAM_START) {
      throw stackOverflow();
    }
    data.store(sp--, value);
  }

  int pop() {
    sp = (sp + 1) & 0xFFFF;
    return data.load(sp);
  }

  void call(int target) {
    enter(target, false);
  }

  void enter(int target, boolean interrupt) {
    calls = new CallStack(current, sp, interrupt, CallStack.unwound(calls, sp));
    push(pc & 0xFF);
    push(pc >> 8);
    pc = target;
  }

  void returnFromCall() {
    pc = Flash.wrap(pop() << 8 | pop());
  }

  void returnFromInterrupt() {
    returnFromCall();
    setStatus(alu.sreg | Alu.I);
  }

  /** Once I is set, one more instruction runs before any interrupt. */
  void setStatus(int sreg) {
    if ((sreg & ~alu.sreg & Alu.I) != 0) {
      interruptsEnabledAt = clock.cycles;
      if (interrupts.isPending()) {
        clock.stopAt = 0;
      }
    }
    alu.sreg = sreg;
  }

  void sleep() {
    clock.catchUp(clock.cycles);
    asleep = power.sleep();
    clock.stopAt = 0;
  }

  void restartWatchdog() {
    clock.catchUp(clock.cycles);
    power.restartWatchdog();
  }

  private Crash stackOverflow() {
    return new Crash("the stack overflowed the SRAM at 0x%04X".formatted(2 * current), stack());
  }
}

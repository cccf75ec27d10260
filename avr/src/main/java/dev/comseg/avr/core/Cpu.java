package dev.comseg.avr.core;

import dev.comseg.avr.core.Opcode.Flow;

/** Runs a program on a core, and enters interrupts between its instructions. */
public final class Cpu {
  private static final int SPL = 0x5D;
  private static final int SPH = 0x5E;
  private static final int SREG = 0x5F;
  private static final int INTERRUPT_CYCLES = 4;

  private final CodeCache program;
  private final Clock clock;
  private final Interrupts interrupts;
  private final PowerControl power;
  private final Datapath core;
  private long runsUntil;

  /** Makes a processor that has just left reset. */
  public Cpu(
      CodeCache program, Clock clock, DataSpace data, Interrupts interrupts, PowerControl power) {
    this.program = program;
    this.clock = clock;
    this.interrupts = interrupts;
    this.power = power;
    core = new Datapath(program.flash(), clock, data, interrupts, power);
    data.register(SPL).onRead(() -> peek(SPL)).onWrite(low -> core.sp = peek(SPH) << 8 | low);
    data.register(SPH).onRead(() -> peek(SPH)).onWrite(high -> core.sp = high << 8 | peek(SPL));
    data.register(SREG).onRead(() -> core.alu.sreg).onWrite(core::setStatus);
  }

  /** Runs up to a cycle, and to the end of the instruction that it falls in. */
  public void runUntil(long cycle) {
    runsUntil = cycle;
    for (clock.catchUp(clock.cycles); clock.cycles < runsUntil; clock.catchUp(clock.cycles)) {
      boolean pending = (core.alu.sreg & Alu.I) != 0 && interrupts.isPending();
      if (pending && clock.cycles > core.interruptsEnabledAt) {
        enterInterrupt();
      } else if (core.asleep) {
        clock.cycles = Math.min(runsUntil, clock.nextAlarm);
      } else {
        clock.stopAt = pending ? clock.cycles + 1 : Math.min(runsUntil, clock.nextAlarm);
        execute();
      }
    }
  }

  /** Makes {@link #runUntil} return after the present instruction. */
  public void stop() {
    runsUntil = 0;
    clock.stopAt = 0;
  }

  public CallStack stack() {
    return core.stack();
  }

  /** Returns the byte address of the next instruction. */
  public int programCounter() {
    return 2 * core.pc;
  }

  /** Returns a byte of the data space as a debugger would, but 0 for a peripheral's register. */
  public int peek(int address) {
    return switch (address) {
      case SPL -> core.sp & 0xFF;
      case SPH -> core.sp >> 8;
      case SREG -> core.alu.sreg;
      default -> core.reg[address];
    };
  }

  private void execute() {
    while (clock.cycles < clock.stopAt) {
      long before = clock.cycles;
      Region region = program.enter(core.pc);
      if (region != null) {
        region.run(core);
      }
      if (clock.cycles == before) {
        interpret();
      }
    }
  }

  /** Runs up to the end of a block, or until the core has to look up. */
  private void interpret() {
    Opcode opcode;
    do {
      DecodedWord instruction = program.at(core.pc);
      opcode = instruction.opcode();
      if (opcode == Opcode.ILLEGAL) {
        throw illegal();
      }
      core.pass(0, opcode.cycles, instruction.at(), instruction.next());
      opcode.operation.run(core, instruction.d(), instruction.r(), instruction.k());
    } while (opcode.flow == Flow.PLAIN && clock.cycles < clock.stopAt);
  }

  private void enterInterrupt() {
    int vector = interrupts.take();
    if (core.asleep) {
      core.asleep = false;
      clock.cycles += INTERRUPT_CYCLES + power.wake();
    }
    clock.cycles += INTERRUPT_CYCLES;
    core.alu.sreg &= ~Alu.I;
    core.enter(2 * vector, true);
  }

  private Crash illegal() {
    int word = core.flash.word(core.pc);
    if (word != Flash.ERASED) {
      core.current = core.pc;
    }
    return new Crash(
        word == Flash.ERASED
            ? "the program counter ran away to 0x%04X, where the flash is empty, from 0x%04X"
                .formatted(2 * core.pc, 2 * core.current)
            : "the opcode 0x%04X at 0x%04X is illegal on an ATmega328P"
                .formatted(word, 2 * core.pc),
        stack());
  }
}

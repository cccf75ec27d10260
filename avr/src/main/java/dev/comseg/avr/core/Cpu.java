package dev.comseg.avr.core;

import org.jspecify.annotations.Nullable;

/** Fetches and executes instructions, and enters interrupts between them. */
public final class Cpu {
  /** What the SLEEP and WDR instructions reach. */
  public interface Control {
    /** Returns whether the core is to sleep. */
    boolean sleep();

    /** Returns the cycles that pass until the core's clock runs again. */
    int wake();

    void restartWatchdog();
  }

  private static final int X = 26;
  private static final int Y = 28;
  private static final int Z = 30;
  private static final int SPL = 0x5D;
  private static final int SPH = 0x5E;
  private static final int SREG = 0x5F;
  private static final int INTERRUPT_CYCLES = 4;

  private final Flash flash;
  private final Clock clock;
  private final DataSpace data;
  private final Interrupts interrupts;
  private final Control control;
  private final Alu alu = new Alu();
  private final int[] registers;
  private int pc;
  private int sp = DataSpace.RAM_END;

  /** The instruction that is running, or that ran last. */
  private int current;

  private @Nullable CallStack calls;
  private long interruptsEnabledAt;
  private long runsUntil;
  private boolean asleep;

  /** Makes a core that has just left reset. */
  public Cpu(Flash flash, Clock clock, DataSpace data, Interrupts interrupts, Control control) {
    this.flash = flash;
    this.clock = clock;
    this.data = data;
    this.interrupts = interrupts;
    this.control = control;
    registers = data.bytes;
    data.register(SPL).onRead(() -> sp & 0xFF).onWrite(low -> sp = (sp & 0xFF00) | low);
    data.register(SPH).onRead(() -> sp >> 8).onWrite(high -> sp = high << 8 | (sp & 0xFF));
    data.register(SREG).onRead(() -> alu.sreg).onWrite(this::setStatus);
  }

  /** Runs up to a cycle, and to the end of the instruction that it falls in. */
  public void runUntil(long cycle) {
    runsUntil = cycle;
    for (clock.catchUp(clock.cycles); clock.cycles < runsUntil; clock.catchUp(clock.cycles)) {
      boolean pending = (alu.sreg & Alu.I) != 0 && interrupts.isPending();
      if (pending && clock.cycles > interruptsEnabledAt) {
        enterInterrupt();
      } else if (asleep) {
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
    return new CallStack(current, sp, false, CallStack.unwound(calls, sp));
  }

  /** Returns the byte address of the next instruction. */
  public int programCounter() {
    return 2 * pc;
  }

  /** Returns a byte of the data space as a debugger would, but 0 for a peripheral's register. */
  public int peek(int address) {
    return switch (address) {
      case SPL -> sp & 0xFF;
      case SPH -> sp >> 8;
      case SREG -> alu.sreg;
      default -> registers[address];
    };
  }

  private void execute() {
    Instruction[] program = flash.instructions;
    int[] reg = registers;
    do {
      Instruction instruction = program[pc];
      if (instruction.opcode() == Opcode.ILLEGAL) {
        throw illegal();
      }
      current = pc;
      pc = instruction.next();
      clock.cycles += instruction.cycles();
      int d = instruction.d();
      int r = instruction.r();
      int k = instruction.k();
      switch (instruction.opcode()) {
        case ADD -> reg[d] = alu.add(reg[d], reg[r], 0);
        case ADC -> reg[d] = alu.add(reg[d], reg[r], alu.carry());
        case ADIW -> setPair(d, alu.addToWord(pair(d), k));
        case SUB -> reg[d] = alu.subtract(reg[d], reg[r]);
        case SUBI -> reg[d] = alu.subtract(reg[d], k);
        case SBC -> reg[d] = alu.subtractWithCarry(reg[d], reg[r]);
        case SBCI -> reg[d] = alu.subtractWithCarry(reg[d], k);
        case SBIW -> setPair(d, alu.addToWord(pair(d), -k));
        case AND -> reg[d] = alu.logic(reg[d] & reg[r]);
        case ANDI -> reg[d] = alu.logic(reg[d] & k);
        case OR -> reg[d] = alu.logic(reg[d] | reg[r]);
        case ORI -> reg[d] = alu.logic(reg[d] | k);
        case EOR -> reg[d] = alu.logic(reg[d] ^ reg[r]);
        case COM -> reg[d] = alu.complement(reg[d]);
        case NEG -> reg[d] = alu.subtract(0, reg[d]);
        case INC -> reg[d] = alu.count(reg[d], 1);
        case DEC -> reg[d] = alu.count(reg[d], -1);
        case MUL -> setPair(0, alu.product(reg[d] * reg[r], 0));
        case MULS -> setPair(0, alu.product((byte) reg[d] * (byte) reg[r], 0));
        case MULSU -> setPair(0, alu.product((byte) reg[d] * reg[r], 0));
        case FMUL -> setPair(0, alu.product(reg[d] * reg[r], 1));
        case FMULS -> setPair(0, alu.product((byte) reg[d] * (byte) reg[r], 1));
        case FMULSU -> setPair(0, alu.product((byte) reg[d] * reg[r], 1));

        case RJMP, JMP -> pc = k;
        case IJMP -> pc = Flash.wrap(pair(Z));
        case RCALL, CALL -> call(k, false);
        case ICALL -> call(Flash.wrap(pair(Z)), false);
        case RET -> returnFromCall();
        case RETI -> {
          returnFromCall();
          setStatus(alu.sreg | Alu.I);
        }
        case CPSE -> skipIf(reg[d] == reg[r]);
        case CP -> alu.subtract(reg[d], reg[r]);
        case CPC -> alu.subtractWithCarry(reg[d], reg[r]);
        case CPI -> alu.subtract(reg[d], k);
        case SBRC -> skipIf((reg[d] & r) == 0);
        case SBRS -> skipIf((reg[d] & r) != 0);
        case SBIC -> skipIf((data.read(k) & r) == 0);
        case SBIS -> skipIf((data.read(k) & r) != 0);
        case BRBS -> branchIf((alu.sreg & r) != 0, k);
        case BRBC -> branchIf((alu.sreg & r) == 0, k);

        case SBI -> data.storeBit(k, r, true);
        case CBI -> data.storeBit(k, r, false);
        case LSR -> reg[d] = alu.shiftRight(reg[d], 0);
        case ROR -> reg[d] = alu.shiftRight(reg[d], alu.carry());
        case ASR -> reg[d] = alu.shiftRight(reg[d], reg[d] >> 7);
        case SWAP -> reg[d] = (reg[d] << 4 | reg[d] >> 4) & 0xFF;
        case BSET -> setStatus(alu.sreg | r);
        case BCLR -> alu.sreg &= ~r;
        case BST -> alu.sreg = (reg[d] & r) != 0 ? alu.sreg | Alu.T : alu.sreg & ~Alu.T;
        case BLD -> reg[d] = (alu.sreg & Alu.T) != 0 ? reg[d] | r : reg[d] & ~r;

        case MOV -> reg[d] = reg[r];
        case MOVW -> setPair(d, pair(r));
        case LDI -> reg[d] = k;
        case LDS -> reg[d] = data.load(k);
        case LD_X -> reg[d] = data.load(pair(X));
        case LD_X_PLUS -> reg[d] = data.load(postIncrement(X));
        case LD_MINUS_X -> reg[d] = data.load(preDecrement(X));
        case LD_Y_PLUS -> reg[d] = data.load(postIncrement(Y));
        case LD_MINUS_Y -> reg[d] = data.load(preDecrement(Y));
        case LDD_Y -> reg[d] = data.load((pair(Y) + k) & 0xFFFF);
        case LD_Z_PLUS -> reg[d] = data.load(postIncrement(Z));
        case LD_MINUS_Z -> reg[d] = data.load(preDecrement(Z));
        case LDD_Z -> reg[d] = data.load((pair(Z) + k) & 0xFFFF);
        case STS -> data.store(k, reg[d]);
        case ST_X -> data.store(pair(X), reg[d]);
        case ST_X_PLUS -> data.store(postIncrement(X), reg[d]);
        case ST_MINUS_X -> data.store(preDecrement(X), reg[d]);
        case ST_Y_PLUS -> data.store(postIncrement(Y), reg[d]);
        case ST_MINUS_Y -> data.store(preDecrement(Y), reg[d]);
        case STD_Y -> data.store((pair(Y) + k) & 0xFFFF, reg[d]);
        case ST_Z_PLUS -> data.store(postIncrement(Z), reg[d]);
        case ST_MINUS_Z -> data.store(preDecrement(Z), reg[d]);
        case STD_Z -> data.store((pair(Z) + k) & 0xFFFF, reg[d]);
        case LPM_R0, LPM -> reg[d] = flash.byteAt(pair(Z));
        case LPM_PLUS -> reg[d] = flash.byteAt(postIncrement(Z));
        case SPM -> data.unmodelled("writing to flash (SPM)");
        case IN -> reg[d] = data.read(k);
        case OUT -> data.write(k, reg[d]);
        case PUSH -> push(reg[d]);
        case POP -> reg[d] = pop();

        case SLEEP -> sleep();
        case WDR -> restartWatchdog();
        case NOP, BREAK, ILLEGAL -> {} // BREAK stops only a processor that has a debugger
      }
    } while (clock.cycles < clock.stopAt);
  }

  private int pair(int low) {
    return registers[low] | registers[low + 1] << 8;
  }

  private void setPair(int low, int value) {
    registers[low] = value & 0xFF;
    registers[low + 1] = value >> 8 & 0xFF;
  }

  private int postIncrement(int pointer) {
    int address = pair(pointer);
    setPair(pointer, address + 1);
    return address;
  }

  private int preDecrement(int pointer) {
    setPair(pointer, pair(pointer) - 1);
    return pair(pointer);
  }

  private void branchIf(boolean taken, int target) {
    if (taken) {
      pc = target;
      clock.cycles++;
    }
  }

  private void skipIf(boolean skipped) {
    if (skipped) {
      int after = flash.instructions[pc].next();
      clock.cycles += Flash.wrap(after - pc);
      pc = after;
    }
  }

  private void push(int value) {
    if (sp < DataSpace.RAM_START) {
      throw new Crash("the stack overflowed the SRAM at 0x%04X".formatted(2 * current), stack());
    }
    data.store(sp--, value);
  }

  private int pop() {
    sp = (sp + 1) & 0xFFFF;
    return data.load(sp);
  }

  private void call(int target, boolean interrupt) {
    calls = new CallStack(current, sp, interrupt, CallStack.unwound(calls, sp));
    push(pc & 0xFF);
    push(pc >> 8);
    pc = target;
  }

  private void returnFromCall() {
    pc = Flash.wrap(pop() << 8 | pop());
  }

  /** Once I is set, one more instruction runs before any interrupt. */
  private void setStatus(int sreg) {
    if ((sreg & ~alu.sreg & Alu.I) != 0) {
      interruptsEnabledAt = clock.cycles;
      if (interrupts.isPending()) {
        clock.stopAt = 0;
      }
    }
    alu.sreg = sreg;
  }

  private void enterInterrupt() {
    int vector = interrupts.take();
    if (asleep) {
      asleep = false;
      clock.cycles += INTERRUPT_CYCLES + control.wake();
    }
    clock.cycles += INTERRUPT_CYCLES;
    alu.sreg &= ~Alu.I;
    call(2 * vector, true);
  }

  private void sleep() {
    clock.catchUp(clock.cycles);
    asleep = control.sleep();
    clock.stopAt = 0;
  }

  private void restartWatchdog() {
    clock.catchUp(clock.cycles);
    control.restartWatchdog();
  }

  private Crash illegal() {
    int word = flash.word(pc);
    return new Crash(
        word == Flash.ERASED
            ? "the program counter ran away to 0x%04X, where the flash is empty, from 0x%04X"
                .formatted(2 * pc, 2 * current)
            : "the opcode 0x%04X at 0x%04X is illegal on an ATmega328P".formatted(word, 2 * pc),
        stack());
  }
}

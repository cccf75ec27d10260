package dev.comseg.avr.core;

import dev.comseg.avr.core.Opcode.Flow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The flash, decoded as it is first run, and translated where it is run often. Processors on many
 * threads may share it with no lock: what it caches is immutable, so a race only repeats some work.
 */
public final class CodeCache {
  private static final int HOT = 5_000;

  /** Beyond about this many instructions in one method, HotSpot stops inlining their operations. */
  private static final int LARGEST_REGION = 48;

  private final Flash flash;
  private final int hot;
  private final @Nullable DecodedWord[] instructions = new DecodedWord[Flash.WORDS];
  private final @Nullable Region[] regions = new Region[Flash.WORDS];
  private final int[] visits = new int[Flash.WORDS];

  public CodeCache(Flash flash) {
    this(flash, HOT);
  }

  /** Translates a block, and its busy neighbours, once it has been entered {@code hot} times. */
  public CodeCache(Flash flash, int hot) {
    this.flash = flash;
    this.hot = hot;
  }

  public Flash flash() {
    return flash;
  }

  DecodedWord at(int address) {
    DecodedWord instruction = instructions[address];
    if (instruction == null) {
      instruction = DecodedWord.decode(flash, address);
      instructions[address] = instruction;
    }
    return instruction;
  }

  /** Counts a visit, and returns the translation that starts here, if there is one. */
  @Nullable Region enter(int address) {
    Region region = regions[address];
    if (region == null && ++visits[address] >= hot && at(address).opcode() != Opcode.ILLEGAL) {
      region = Translator.translate(blocksAround(address));
      regions[address] = region;
    }
    return region;
  }

  private List<BasicBlock> blocksAround(int entry) {
    Map<Integer, BasicBlock> blocks = new LinkedHashMap<>();
    Queue<Integer> reached = new ArrayDeque<>(List.of(entry));
    int size = 0;
    while (!reached.isEmpty() && size < LARGEST_REGION) {
      int start = reached.remove();
      boolean busy = visits[start] >= hot / 16 && at(start).opcode() != Opcode.ILLEGAL;
      if (busy && !blocks.containsKey(start)) {
        BasicBlock block = BasicBlock.at(start, this::at);
        blocks.put(start, block);
        size += block.instructions().size();
        reached.addAll(block.successors());
        if (block.last().opcode().flow == Flow.CALL) {
          reached.add(block.last().next());
        }
      }
    }
    return new ArrayList<>(blocks.values());
  }
}

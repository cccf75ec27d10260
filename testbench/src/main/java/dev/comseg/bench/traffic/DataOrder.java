package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.LevelLog.isHigh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Proposes data lines for a known strobe and RS. Eight of sixteen channels can be ordered in 500
 * million ways, so it picks DB7, then DB6 and so on, and keeps only the orders under which the bits
 * so far are likeliest.
 */
final class DataOrder {
  private static final int BEAM = 40;
  private static final int MOST_INSTRUCTIONS = 14;
  private static final int MOST_DATA = 28;

  /** In place of RS, marks the first instruction, which is mostly a Function Set. */
  private static final int FIRST = 2 * Strobes.RS;

  private static final float[][] EIGHT_BIT = oddsOfTopBits(false);
  private static final float[][] FOUR_BIT = oddsOfTopBits(true);

  /** The lines that are chosen so far, and what they make of the sampled bytes. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
  record Order(Pinout pinout, long taken, int[] bytes, float bits) {}

  private record Step(Order from, int channel, float bits) {}

  private final boolean fourBit;
  private final Order empty;

  /** For each channel, what it would add to each sampled byte as the lowest data line. */
  private final int[][] columns = new int[Long.SIZE][];

  /**
   * Samples a few distinct bytes.
   *
   * @param control has the strobe, RS and perhaps RW
   * @param writes the levels of all channels at each write
   * @param pool the channels that may be data lines
   */
  DataOrder(Pinout control, long[] writes, boolean fourBit, long pool) {
    this.fourBit = fourBit;
    int[] rs = new int[writes.length];
    for (int i = 0; i < rs.length; i++) {
      rs[i] = isHigh(writes[i], control.channel(Pinout.RS)) ? Strobes.RS : 0;
    }
    int[] starts = new Strobes(rs, fourBit).starts();
    List<Integer> sampled = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    int[] room = {MOST_INSTRUCTIONS, MOST_DATA};
    for (int i = 0; i + 1 < starts.length; i++) {
      int first = starts[i];
      int last = starts[i + 1] - 1;
      int kind = rs[first] / Strobes.RS;
      long key = ((writes[first] & pool) * 0x9E3779B97F4A7C15L + (writes[last] & pool)) * 2 + kind;
      if ((last > first) == fourBit && room[kind] > 0 && seen.add(key)) {
        room[kind]--;
        sampled.add(first);
      }
    }
    int[] bytes = new int[sampled.size()];
    for (int channel : LevelLog.channelsIn(pool)) {
      columns[channel] = new int[bytes.length];
      for (int i = 0; i < bytes.length; i++) {
        int first = sampled.get(i);
        int bit = (int) (writes[first] >> channel & 1);
        columns[channel][i] = fourBit ? bit << 4 | (int) (writes[first + 1] >> channel & 1) : bit;
        bytes[i] = rs[first] == 0 && first < 2 ? FIRST : rs[first];
      }
    }
    empty = new Order(control, 0, bytes, 0);
  }

  /** Returns the likeliest orders, the best first, with each pin on a channel that it allows. */
  List<Order> best(long[] allowed) {
    List<Order> beam = List.of(empty);
    int lowest = fourBit ? 4 : 0;
    for (int pin = 7; pin >= lowest; pin--) {
      float[] odds = (fourBit ? FOUR_BIT : EIGHT_BIT)[pin];
      List<Step> steps = new ArrayList<>();
      for (Order order : beam) {
        for (long rest = allowed[pin] & ~order.taken; rest != 0; rest &= rest - 1) {
          int channel = Long.numberOfTrailingZeros(rest);
          keepIfGood(steps, order, channel, sum(odds, order.bytes, columns[channel], pin - lowest));
        }
      }
      beam = new ArrayList<>();
      for (Step step : steps) {
        int[] bytes = step.from.bytes.clone();
        for (int i = 0; i < bytes.length; i++) {
          bytes[i] |= columns[step.channel][i] << (pin - lowest);
        }
        Pinout pinout = step.from.pinout.with(pin, step.channel);
        beam.add(new Order(pinout, step.from.taken | 1L << step.channel, bytes, step.bits));
      }
    }
    return beam;
  }

  private static float sum(float[] odds, int[] bytes, int[] column, int shift) {
    float bits = 0;
    for (int i = 0; i < bytes.length; i++) {
      bits += odds[bytes[i] | column[i] << shift];
    }
    return bits;
  }

  private static void keepIfGood(List<Step> steps, Order from, int channel, float bits) {
    int place = steps.size();
    while (place > 0 && steps.get(place - 1).bits < bits) {
      place--;
    }
    if (place < BEAM) {
      steps.add(place, new Step(from, channel, bits));
      if (steps.size() > BEAM) {
        steps.remove(BEAM);
      }
    }
  }

  /**
   * For each pin, the bits that a byte earns when only that pin and those above it are known.
   * Instructions count double, since data may be a picture.
   */
  private static float[][] oddsOfTopBits(boolean fourBit) {
    InstructionOdds instructions = InstructionOdds.of(fourBit);
    float[][] odds = new float[Byte.SIZE][3 * Strobes.RS];
    for (int pin = fourBit ? 4 : 0; pin < Byte.SIZE; pin++) {
      int top = 0xFF << pin & 0xFF;
      int known = fourBit ? top | top >> 4 : top;
      double[] chance = new double[3 * Strobes.RS];
      for (int code = 0; code < Strobes.RS; code++) {
        chance[code & known] += instructions.chance(code);
        boolean opens = fourBit ? code == 0x33 || code == 0x28 : code == 0x30 || code == 0x38;
        chance[FIRST | (code & known)] += 0.2 * instructions.chance(code) + (opens ? 0.4 : 0);
        chance[Strobes.RS | (code & known)] += TextOdds.chance(code);
      }
      for (int i = 0; i < chance.length; i++) {
        if (chance[i] > 0) {
          double bits = Odds.log2(0.1 + 0.9 * chance[i] * (1 << Integer.bitCount(known)));
          odds[pin][i] = (float) ((i & Strobes.RS) == 0 ? 2 * bits : bits);
        }
      }
    }
    return odds;
  }
}

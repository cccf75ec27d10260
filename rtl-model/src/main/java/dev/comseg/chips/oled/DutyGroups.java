package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.CommonDriver.COMMONS;

import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The RS0012's graphic duties: GT ties neighbouring COM lines into groups that switch together. */
final class DutyGroups {
  /** The size of each group, from COM1 on, for GT = 0 to 8. Higher values act as 8. */
  private static final int[][] SIZES = {
    {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1},
    {2, 2, 2, 2, 2, 2, 2, 2},
    {2, 2, 2, 2, 2, 2, 4},
    {2, 2, 2, 2, 2, 6},
    {3, 3, 3, 3, 4},
    {4, 4, 4, 4},
    {5, 5, 6},
    {8, 8},
    {16},
  };

  private static final int DUTIES = 16;

  /** A frame has a line for each group. */
  final Signal lastGroup;

  private final Scope scope;
  private final Signal gt;

  DutyGroups(Scope scope, Signal gt) {
    this.scope = scope;
    this.gt = gt;
    long[] last = new long[DUTIES];
    for (int duty = 0; duty < DUTIES; duty++) {
      last[duty] = sizes(duty).length - 1L;
    }
    lastGroup = scope.wire("last_group", scope.rom("last_groups", 4, last).read(gt));
  }

  /** Returns a 1 for each COM line of a group. */
  Signal members(Signal group) {
    long[] members = new long[DUTIES * COMMONS];
    for (int duty = 0; duty < DUTIES; duty++) {
      int first = 0;
      for (int i = 0; i < sizes(duty).length; i++) {
        members[duty * COMMONS + i] = ((1L << sizes(duty)[i]) - 1) << first;
        first += sizes(duty)[i];
      }
    }
    return scope.wire(
        "members", scope.rom("groups", COMMONS, members).read(Signal.concat(gt, group)));
  }

  private static int[] sizes(int duty) {
    return SIZES[Math.min(duty, SIZES.length - 1)];
  }
}

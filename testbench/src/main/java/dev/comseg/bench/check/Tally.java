package dev.comseg.bench.check;

/** How often something happened, and when first. Two chips that see one event count it once. */
final class Tally {
  private long count;
  private long first;
  private long last;

  void add(long time) {
    if (count == 0) {
      first = time;
    } else if (time == last) {
      return;
    }
    count++;
    last = time;
  }

  long count() {
    return count;
  }

  long first() {
    return first;
  }

  long last() {
    return last;
  }

  void clear() {
    count = 0;
  }
}

package dev.comseg.bench.out.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Keeps the start and the end of an endless stream, and what surrounds chosen moments. */
final class Excerpts<T> {
  /** An item, and how many were left out just before it. */
  record Kept<T>(T item, long skipped) {}

  private final int atEnd;
  private final int eitherSide;
  private final List<Kept<T>> kept = new ArrayList<>();
  private final Deque<T> recent = new ArrayDeque<>();
  private int toKeep;
  private long skipped;

  Excerpts(int atStart, int eitherSide, int atEnd) {
    this.toKeep = atStart;
    this.eitherSide = eitherSide;
    this.atEnd = atEnd;
  }

  void add(T item) {
    if (toKeep > 0) {
      toKeep--;
      keep(item);
    } else {
      recent.addLast(item);
      forgetAllBut(atEnd);
    }
  }

  void keepThisMoment() {
    forgetAllBut(eitherSide);
    keepRecent();
    toKeep = Math.max(toKeep, eitherSide);
  }

  List<Kept<T>> end() {
    keepRecent();
    return kept;
  }

  /** Says how many of the items were left out, if any were. */
  Optional<String> omission(String items) {
    long count = end().stream().mapToLong(Kept::skipped).sum();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            count + " " + items + " are left out. The first, the last and those at findings stay.");
  }

  private void forgetAllBut(int count) {
    while (recent.size() > count) {
      recent.removeFirst();
      skipped++;
    }
  }

  private void keepRecent() {
    recent.forEach(this::keep);
    recent.clear();
  }

  private void keep(T item) {
    kept.add(new Kept<>(item, skipped));
    skipped = 0;
  }
}

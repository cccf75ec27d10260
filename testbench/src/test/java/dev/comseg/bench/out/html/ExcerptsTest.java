package dev.comseg.bench.out.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.out.html.Excerpts.Kept;
import org.junit.jupiter.api.Test;

class ExcerptsTest {
  private final Excerpts<Integer> excerpts = new Excerpts<>(3, 1, 2);

  @Test
  void aLongStreamKeepsItsStartItsEndAndTheChosenMoment() {
    for (int i = 0; i < 100; i++) {
      excerpts.add(i);
      if (i == 50) {
        excerpts.keepThisMoment();
      }
    }

    assertThat(excerpts.end()).extracting(Kept::item).containsExactly(0, 1, 2, 50, 51, 98, 99);
    assertThat(excerpts.end())
        .extracting(Kept::skipped)
        .containsExactly(0L, 0L, 0L, 47L, 0L, 46L, 0L);
    assertThat(excerpts.omission("numbers").orElseThrow()).startsWith("93 numbers are left out");
  }

  @Test
  void aStreamThatFitsLosesNothing() {
    for (int i = 0; i < 5; i++) {
      excerpts.add(i);
    }

    assertThat(excerpts.end()).extracting(Kept::item).containsExactly(0, 1, 2, 3, 4);
    assertThat(excerpts.omission("numbers")).isEmpty();
  }
}

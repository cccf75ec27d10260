package dev.comseg.bench.out.picture;

import dev.comseg.bench.Screen;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Subscriptions;
import dev.comseg.bench.board.panel.Hazy;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The pictures that a run shows, each with the time at which its first frame was whole. When the
 * film is full, its first half stays as it is and the second is thinned out evenly.
 */
public final class Film {
  /** A supply's ripple is not a new picture. */
  private static final int BRIGHTNESS_STEPS = 32;

  /** A picture. Its brightness is 0, whatever the screen's, while the scan stands still. */
  public record Shot(long time, Screen screen, double brightness, Hazy hazy) {
    Shot(long time, Screen screen, double brightness) {
      this(time, screen, brightness, Hazy.of(screen));
    }

    boolean looksLike(Shot other) {
      boolean same =
          step() == other.step()
              && hazy.equals(other.hazy)
              && screen.icons().equals(other.screen.icons());
      return same || (isBlank() && other.isBlank());
    }

    private boolean isBlank() {
      return step() == 0
          || (hazy.strength() == 0
              && !screen.icons().contains("#")
              && screen.dots().stream().noneMatch(row -> row.contains("#")));
    }

    private long step() {
      return Math.round(brightness * BRIGHTNESS_STEPS);
    }
  }

  private final Board board;
  private final int capacity;
  private final Runnable onChange;
  private final List<Shot> shots = new ArrayList<>();
  private final Subscriptions subscriptions = new Subscriptions();
  private Shot showing;

  /** The least time between two shots of the second half; 0 while nothing is left out. */
  private long spacing;

  /** Starts filming, and calls a listener at each new picture. */
  public Film(Rig rig, int capacity, Runnable onChange) {
    this.board = rig.board();
    this.capacity = capacity;
    this.onChange = onChange;
    Screen first = rig.glass().screen();
    showing = shotOf(first, first.brightness());
    shots.add(showing);
    subscriptions.add(rig.glass().onFrame(() -> show(rig.glass().screen())));
    subscriptions.add(
        board
            .connector()
            .watch(
                new Connector.Watcher() {
                  @Override
                  public void after(int levels, int changed) {
                    if (board.isInReset() || !board.oscillator().isRunning()) {
                      take(shotOf(showing.screen(), 0));
                    }
                  }
                }));
  }

  /** Ends the film with the run's last screen, and returns its shots. */
  public List<Shot> endWith(Screen screen) {
    subscriptions.close();
    keepIfNew(shotOf(screen, screen.brightness()));
    return List.copyOf(shots);
  }

  /** Returns the screen that needs the largest glass: a 5 x 10 font makes one row taller. */
  public Screen tallest() {
    return shots.stream()
        .map(Shot::screen)
        .max(Comparator.comparingInt(screen -> screen.dots().size()))
        .orElseThrow();
  }

  /** Says what was left out, if anything was. */
  public Optional<String> omission() {
    if (spacing == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "The panel showed more than "
            + capacity
            + " pictures, so from "
            + Units.span(shots.get(capacity / 2).time())
            + " on at most one in "
            + Units.span(spacing)
            + " is kept, and the last.");
  }

  private Shot shotOf(Screen screen, double brightness) {
    return new Shot(board.timeline().elapsed(), screen, brightness);
  }

  private void show(Screen screen) {
    take(shotOf(screen, screen.brightness()));
  }

  private void take(Shot shot) {
    if (!shot.looksLike(showing)) {
      onChange.run();
    }
    showing = shot;
    if (shot.time() - last().time() >= spacing) {
      keepIfNew(shot);
    }
  }

  private void keepIfNew(Shot shot) {
    if (!shot.looksLike(last())) {
      if (shots.size() == capacity) {
        thinOut();
      }
      shots.add(shot);
    }
  }

  /** Frees half of the second half. */
  private void thinOut() {
    List<Shot> secondHalf = shots.subList(capacity / 2 + 1, capacity);
    List<Shot> candidates = List.copyOf(secondHalf);
    long length = last().time() - shots.get(capacity / 2).time();
    spacing = Math.max(1, length / (capacity / 4));
    secondHalf.clear();
    for (Shot shot : candidates) {
      if (shot.time() - last().time() >= spacing && !shot.looksLike(last())) {
        shots.add(shot);
      }
    }
  }

  private Shot last() {
    return shots.get(shots.size() - 1);
  }
}

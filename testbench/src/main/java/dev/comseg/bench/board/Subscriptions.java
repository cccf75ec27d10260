package dev.comseg.bench.board;

import dev.comseg.sim.Subscription;
import java.util.ArrayList;
import java.util.List;

/** Subscriptions that end together. */
public final class Subscriptions implements Subscription {
  private final List<Subscription> open = new ArrayList<>();

  /** Puts a listener on a list until the subscription is closed. */
  public static <T> Subscription toList(List<T> listeners, T listener) {
    listeners.add(listener);
    return new Subscriptions().add(() -> listeners.remove(listener));
  }

  public Subscriptions add(Subscription subscription) {
    open.add(subscription);
    return this;
  }

  @Override
  public void close() {
    open.forEach(Subscription::close);
    open.clear();
  }
}

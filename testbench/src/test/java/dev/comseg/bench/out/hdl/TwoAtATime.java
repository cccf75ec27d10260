package dev.comseg.bench.out.hdl;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;

/** Starts slow checks on two threads, and gives JUnit a test for the outcome of each. */
final class TwoAtATime {
  private TwoAtATime() {}

  static <T> List<DynamicTest> check(List<T> cases, Function<T, String> name, Consumer<T> check) {
    ExecutorService threads = Executors.newFixedThreadPool(2);
    List<DynamicTest> tests =
        cases.stream()
            .map(each -> outcome(name.apply(each), threads.submit(() -> check.accept(each))))
            .toList();
    threads.shutdown();
    return tests;
  }

  private static DynamicTest outcome(String name, Future<?> running) {
    return dynamicTest(
        name,
        () -> {
          try {
            running.get();
          } catch (ExecutionException e) {
            throw e.getCause();
          }
        });
  }
}

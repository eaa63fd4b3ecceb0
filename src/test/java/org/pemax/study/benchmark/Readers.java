package org.pemax.study.benchmark;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pemax.testing.Await;
import org.pemax.testing.Reply;

/** People who read at once: each sends a request, waits for the answer, pauses, and sends again. */
final class Readers {
  /** The seconds that each answer took, and how many requests failed. */
  record Waits(List<Double> seconds, int errors) {
    double percentile(int percent) {
      return Timing.percentile(seconds, percent);
    }
  }

  private final Queue<Double> seconds = new ConcurrentLinkedQueue<>();
  private final AtomicInteger errors = new AtomicInteger();
  private final BiFunction<Integer, Random, Reply> request;
  private final Duration meanPause;
  private volatile boolean reading = true;

  private Readers(BiFunction<Integer, Random, Reply> request, Duration meanPause) {
    this.request = request;
    this.meanPause = meanPause;
  }

  static Waits during(
      Runnable work, int count, Duration meanPause, BiFunction<Integer, Random, Reply> request) {
    Readers readers = new Readers(request, meanPause);
    List<Thread> threads =
        IntStream.range(0, count)
            .mapToObj(reader -> new Thread(() -> readers.read(reader)))
            .toList();
    threads.forEach(Thread::start);
    try {
      work.run();
    } finally {
      readers.reading = false;
    }
    Await.until("the readers finish", () -> threads.stream().noneMatch(Thread::isAlive));
    return new Waits(List.copyOf(readers.seconds), readers.errors.get());
  }

  private void read(int reader) {
    Random random = new Random(new SplittableRandom(reader).nextLong());
    while (reading) {
      LockSupport.parkNanos((long) (2 * random.nextDouble() * meanPause.toNanos()));
      long start = System.nanoTime();
      try {
        request.apply(reader, random).ok();
      } catch (UncheckedIOException | AssertionError failure) {
        if (errors.incrementAndGet() == 1) {
          System.err.println("A read failed: " + failure);
        }
      }
      seconds.add(Timing.since(start));
    }
  }
}

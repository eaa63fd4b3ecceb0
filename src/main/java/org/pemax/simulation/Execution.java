package org.pemax.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pemax.input.BadInputException;

/**
 * Where a simulation runs, and how it is watched. None of it changes the result. The common pool,
 * which solves real looks, is never used.
 *
 * @param threads the calling thread and so many less one of its own, which end with the call
 * @param progress takes the share done, from 0 to 1; called from any of the threads, one at a time
 * @param cancelled asked before each trial, from any of the threads. It may block, to give way to
 *     other work. Once it is true, or the caller is interrupted, the run throws {@link
 *     CancellationException}
 */
public record Execution(int threads, DoubleConsumer progress, BooleanSupplier cancelled) {
  private static final int MOST_THREADS = 1024;
  private static final int MOST_BLOCKS = 256;

  public Execution {
    BadInputException.require(
        threads >= 1 && threads <= MOST_THREADS, "The threads must number from 1 to 1024.");
  }

  /** With nobody watching. */
  public static Execution on(int threads) {
    return new Execution(threads, share -> {}, () -> false);
  }

  public static int allCores() {
    return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** For a step that makes up this stretch of the whole. */
  public Execution part(double from, double to) {
    return new Execution(
        threads, share -> progress.accept(from * (1 - share) + to * share), cancelled);
  }

  Execution withAtMost(long mostThreads) {
    return new Execution((int) Math.min(threads, mostThreads), progress, cancelled);
  }

  /** Runs the trials in blocks that depend on their number alone; returns one tally a block. */
  <T> List<T> tally(int trials, Supplier<T> empty, BiConsumer<T, Integer> addTrial) {
    int blocks = Math.min(trials, MOST_BLOCKS);
    AtomicReferenceArray<T> tallies = new AtomicReferenceArray<>(blocks);
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReference<Throwable> fault = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int block; (block = next.getAndIncrement()) < blocks; ) {
              T tally = empty.get();
              int end = (int) ((block + 1L) * trials / blocks);
              for (int trial = (int) ((long) block * trials / blocks); trial < end; trial++) {
                stopIfAsked(fault.get() != null);
                addTrial.accept(tally, trial);
              }
              tallies.set(block, tally);
              synchronized (tallies) {
                progress.accept((double) done.incrementAndGet() / blocks);
              }
            }
          } catch (RuntimeException | Error e) {
            fault.compareAndSet(null, e);
          }
        };
    runOnEachThread(work, Math.min(threads, blocks));
    if (fault.get() instanceof RuntimeException e) {
      throw e;
    }
    if (fault.get() instanceof Error e) {
      throw e;
    }
    return IntStream.range(0, blocks).mapToObj(tallies::get).toList();
  }

  private void stopIfAsked(boolean failedElsewhere) {
    if (failedElsewhere || Thread.currentThread().isInterrupted() || cancelled.getAsBoolean()) {
      throw new CancellationException("The simulation was cancelled");
    }
  }

  private static void runOnEachThread(Runnable work, int count) {
    List<CompletableFuture<?>> others = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      others.add(CompletableFuture.runAsync(work, Execution::startThread));
    }
    work.run();
    others.forEach(CompletableFuture::join);
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, "simulation");
    thread.setDaemon(true);
    thread.start();
  }
}

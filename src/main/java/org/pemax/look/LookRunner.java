package org.pemax.look;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Actor;
import org.pemax.platform.Faults;
import org.pemax.platform.RefusedException;

/**
 * Runs looks, by schedule and on request, a few at a time so that readers keep their connections.
 */
@ApplicationScoped
public class LookRunner {
  private static final int AT_ONCE = 3;

  private final LookRecorder recorder;
  private final Timetable timetable;
  private final Semaphore turns = new Semaphore(AT_ONCE, true);
  private final Set<String> queued = ConcurrentHashMap.newKeySet();
  private final ExecutorService workers = Executors.newFixedThreadPool(AT_ONCE, LookRunner::worker);

  LookRunner(LookRecorder recorder, Timetable timetable) {
    this.recorder = recorder;
    this.timetable = timetable;
  }

  /**
   * Runs the next look and returns its number; refuses with 409 and the reason if none is due.
   *
   * @param expected the only look that may run; null for whichever is next
   */
  public int runNext(Actor by, String trialId, @Nullable Integer expected) {
    AtomicInteger started = new AtomicInteger();
    turns.acquireUninterruptibly();
    try {
      return recorder.recordOnRequest(by, trialId, expected, started::set);
    } catch (RuntimeException | OutOfMemoryError fault) {
      if (started.get() == 0 || Faults.isDatabaseOutage(fault)) {
        throw fault;
      }
      String reference = recorder.recordFailure(by, trialId, started.get(), fault);
      throw RefusedException.unavailable(
          "Look %s failed and spent no alpha. The audit log has the cause, as fault %s."
              .formatted(started.get(), reference));
    } finally {
      turns.release();
    }
  }

  /** Whether a look runs on this server, or waits for its turn here. */
  public boolean busy() {
    return turns.availablePermits() < AT_ONCE || !queued.isEmpty();
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) LookEvents.Due due) {
    queue(due.trialId());
  }

  /** Finds retries, and the looks that fell due on a server that has since gone. */
  @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sweep() {
    try {
      timetable.runnable().forEach(this::queue);
    } catch (RuntimeException fault) {
      logUnlessOutage("finding the looks that are due", fault);
    }
  }

  /** A look in progress rolls back, and runs after the next start. */
  void stop(@Observes ShutdownEvent shutdown) {
    workers.shutdownNow();
  }

  /** One look a turn: its commit queues the trial's next behind the other trials. */
  private synchronized void queue(String trialId) {
    if (!workers.isShutdown() && queued.add(trialId)) {
      workers.execute(() -> runDue(trialId));
    }
  }

  private void runDue(String trialId) {
    AtomicInteger started = new AtomicInteger();
    turns.acquireUninterruptibly();
    queued.remove(trialId);
    try {
      recorder.recordIfDue(trialId, started::set);
    } catch (RuntimeException | OutOfMemoryError fault) {
      noteFailure(trialId, started.get(), fault);
    } finally {
      turns.release();
    }
  }

  private void noteFailure(String trialId, int started, Throwable fault) {
    try {
      if (started == 0 || workers.isShutdown() || Faults.isDatabaseOutage(fault)) {
        logUnlessOutage("starting a look of trial " + trialId, fault);
      } else {
        recorder.recordFailure(Actor.SYSTEM, trialId, started, fault);
      }
    } catch (RuntimeException another) {
      logUnlessOutage("recording a failed look of trial " + trialId, another);
    }
  }

  private void logUnlessOutage(String doing, Throwable fault) {
    if (!workers.isShutdown()) {
      Faults.logUnlessOutage(doing, fault);
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "pemax-look");
    thread.setDaemon(true);
    thread.setContextClassLoader(LookRunner.class.getClassLoader());
    return thread;
  }
}

package org.pemax.planning;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.pemax.input.BadInputException;
import org.pemax.look.LookRunner;
import org.pemax.look.Timetable;
import org.pemax.platform.Faults;
import org.pemax.simulation.Execution;

/**
 * Works through the queue on this server. The threads that compute never touch the database: once a
 * second the scheduler reports their progress, and tells them of cancellations and of due looks.
 */
@ApplicationScoped
class JobRunner {
  private static final int AT_ONCE = 2;
  private static final long NAP = Duration.ofMillis(50).toNanos();

  private final JobQueue queue;
  private final JobLimits limits;
  private final LookRunner looks;
  private final Timetable timetable;
  private final Set<Run> runs = ConcurrentHashMap.newKeySet();

  private volatile boolean lookDue;
  private volatile boolean closed;

  JobRunner(JobQueue queue, JobLimits limits, LookRunner looks, Timetable timetable) {
    this.queue = queue;
    this.limits = limits;
    this.looks = looks;
    this.timetable = timetable;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void tick() {
    guarded(
        () -> {
          lookDue = !runs.isEmpty() && timetable.anyRunnable();
          runs.forEach(Run::report);
          queue.recover();
          fill();
        });
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Jobs.Queued queued) {
    // The committing thread's transaction has not ended yet.
    inBackground(this::fill);
  }

  synchronized void stop(@Observes ShutdownEvent shutdown) {
    // Listed first, since a run leaves the set as soon as it sees the flag.
    List<Run> interrupted = List.copyOf(runs);
    closed = true;
    guarded(() -> interrupted.forEach(run -> queue.handBack(run.job)));
  }

  private synchronized void fill() {
    while (!closed && runs.size() < AT_ONCE) {
      Optional<Job> claimed = queue.claim();
      if (claimed.isEmpty()) {
        return;
      }
      Run run = new Run(claimed.get());
      runs.add(run);
      inBackground(run::work);
    }
  }

  private boolean mustGiveWay() {
    return lookDue || looks.busy();
  }

  private void inBackground(Runnable work) {
    Thread thread = new Thread(() -> guarded(work), "pemax-simulation");
    thread.setDaemon(true);
    thread.start();
  }

  /** A job that could not be written to falls silent, and the queue then recovers it. */
  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException fault) {
      if (!closed) {
        Faults.logUnlessOutage("the queue of simulations", fault);
      }
    }
  }

  /** One attempt at one job. */
  private final class Run {
    private final Job job;
    private volatile double progress;
    private volatile boolean lost;
    private int workingSeconds;

    Run(Job job) {
      this.job = job;
    }

    void work() {
      try {
        Task task = job.task();
        Execution execution =
            new Execution(Execution.allCores(), share -> progress = share, this::awaitTurn);
        queue.finish(job, task, task.work().apply(execution));
      } catch (CancellationException stopped) {
        // Whoever stopped it has set its state.
      } catch (BadInputException bad) {
        queue.fail(job, bad.getMessage());
      } catch (RuntimeException | OutOfMemoryError fault) {
        if (!closed && !Faults.isDatabaseOutage(fault)) {
          String reference = Faults.log("simulation " + job.id, fault);
          queue.fail(
              job,
              "The simulation failed. The server's log has the details as fault "
                  + reference
                  + ".");
        }
      } finally {
        runs.remove(this);
      }
      fill();
    }

    void report() {
      boolean paused = mustGiveWay();
      if (!paused && ++workingSeconds > limits.mostWorkingSeconds()) {
        queue.fail(
            job, "The simulation ran far over the server's time limit. Ask for fewer replicates.");
      }
      lost = !queue.report(job, paused ? Job.State.PAUSED : Job.State.RUNNING, progress);
    }

    /** Waits while a look needs the machine; true if the work should end. */
    private boolean awaitTurn() {
      while (!lost && !closed && mustGiveWay()) {
        LockSupport.parkNanos(NAP);
      }
      return lost || closed;
    }
  }
}

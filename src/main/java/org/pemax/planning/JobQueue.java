package org.pemax.planning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.pemax.input.Json;
import org.pemax.platform.Sql;

/** Moves jobs between states, each time in one short transaction and by the database's clock. */
@ApplicationScoped
@Transactional
class JobQueue {
  private static final String STILL_HELD =
      " where id = ?1 and attempt = ?2 and state in ('RUNNING', 'PAUSED')";
  private static final String ABANDONED =
      " where finished_at is null and state <> 'QUEUED' and beat_at < now() - interval '30 seconds'";

  /** The oldest job whose owner has none running, so that one account cannot take every turn. */
  private static final String CLAIM =
      """
      update job set state = 'RUNNING', attempt = attempt + 1, beat_at = now()
      where id = (
        select id from job waiting
        where finished_at is null and state = 'QUEUED' and not exists (
          select 1 from job where owner = waiting.owner and state in ('RUNNING', 'PAUSED'))
        order by id limit 1 for update skip locked)
      returning id
      """;

  private final KeptChecks checks;

  JobQueue(KeptChecks checks) {
    this.checks = checks;
  }

  Optional<Job> claim() {
    return Sql.first(Long.class, CLAIM).flatMap(id -> Job.<Job>findByIdOptional(id));
  }

  /** A job whose server has gone starts again, which its seed makes harmless; but not for ever. */
  void recover() {
    Sql.update(
        "update job set state = 'QUEUED', progress = 0, crashes = crashes + 1"
            + ABANDONED
            + " and crashes < 2");
    Sql.update(
        "update job set state = 'FAILED', finished_at = now(), failure = ?1" + ABANDONED,
        "The server failed three times while it ran this simulation. Start it again.");
  }

  /**
   * An orderly stop is no fault of the job, so it neither counts nor leaves the job to time out.
   */
  void handBack(Job job) {
    Sql.update("update job set state = 'QUEUED', progress = 0" + STILL_HELD, job.id, job.attempt);
  }

  /** False if the job was cancelled, or is no longer this server's. */
  boolean report(Job job, Job.State state, double progress) {
    String change = "update job set state = ?3, progress = ?4, beat_at = now()";
    return Sql.update(change + STILL_HELD, job.id, job.attempt, state.name(), progress) == 1;
  }

  void finish(Job job, Task task, Object result) {
    String change = "update job set state = 'DONE', progress = 1, finished_at = now(), result = ?3";
    if (Sql.update(change + STILL_HELD, job.id, job.attempt, Json.write(result)) == 1
        && result instanceof CheckResult check) {
      checks.keep(job, task.design().scenario(), check);
    }
  }

  void fail(Job job, String why) {
    String change = "update job set state = 'FAILED', finished_at = now(), failure = ?3";
    Sql.update(change + STILL_HELD, job.id, job.attempt, why);
  }

  void cancel(long id) {
    Sql.update(
        "update job set state = 'CANCELLED', finished_at = now() where id = ?1 and finished_at is null",
        id);
  }
}

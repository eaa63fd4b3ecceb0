package org.pemax.planning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Sql;
import org.pemax.platform.Times;
import org.pemax.trial.plan.ProtocolVersion;

/** Starts, shows and cancels simulations. Each is private to the account that started it. */
@ApplicationScoped
@Transactional
public class Jobs {
  private static final int MOST_UNFINISHED = 3;
  private static final int MOST_ON_SERVER = 100;
  private static final int MOST_KEPT = 50;

  /** Tells this server to look at the queue at once. */
  record Queued() {}

  private final Access access;
  private final JobLimits limits;
  private final JobQueue queue;
  private final Event<Queued> queued;

  Jobs(Access access, JobLimits limits, JobQueue queue, Event<Queued> queued) {
    this.access = access;
    this.limits = limits;
    this.queue = queue;
    this.queued = queued;
  }

  /** The request is that of {@code pemax simulate}. */
  public JobView simulate(Actor by, Field request) {
    return start(by, Task.read(Job.Kind.SIMULATION, request), null);
  }

  /** The request is that of {@code pemax size}. */
  public JobView size(Actor by, Field request) {
    return start(by, Task.read(Job.Kind.SIZE, request), null);
  }

  /** The newest first. */
  public List<JobView> of(Actor by) {
    return Job.<Job>list("owner = ?1 order by id desc", by.username()).stream()
        .filter(job -> visible(by, job))
        .map(JobView::listed)
        .toList();
  }

  public JobView get(Actor by, long id) {
    return JobView.whole(own(by, id));
  }

  /** Cancelling twice changes nothing. */
  public JobView cancel(Actor by, long id) {
    Job job = own(by, id);
    queue.cancel(id);
    Job.getEntityManager().detach(job);
    JobView after = get(by, id);
    if (after.state() != Job.State.CANCELLED) {
      throw RefusedException.conflict("This simulation has already ended.");
    }
    return after;
  }

  JobView start(Actor by, Task task, @Nullable ProtocolVersion checked) {
    limits.require(task);
    makeRoom(by.username());
    Job job = new Job();
    job.owner = by.username();
    job.kind = task.kind();
    job.description = task.description();
    job.request = Json.write(task.request());
    job.state = Job.State.QUEUED;
    job.createdAt = Times.now();
    if (checked != null) {
      job.trialId = checked.trialId;
      job.protocolVersion = checked.version;
    }
    job.persist();
    queued.fire(new Queued());
    return JobView.whole(job);
  }

  private static void makeRoom(String owner) {
    // Or two requests at once could both pass the count.
    Sql.first(
        String.class, "select username from account where username = ?1 for no key update", owner);
    if (Job.count("owner = ?1 and finishedAt is null", owner) >= MOST_UNFINISHED) {
      throw RefusedException.tooMany(
          "You have "
              + MOST_UNFINISHED
              + " simulations that have not ended. Wait for one, or cancel one.");
    }
    if (Job.count("finishedAt is null") >= MOST_ON_SERVER) {
      throw RefusedException.tooMany("The queue of simulations is full. Try again later.");
    }
    Sql.update(
        """
        delete from job where finished_at is not null and id in
          (select id from job where owner = ?1 order by id desc offset ?2)
        """,
        owner,
        MOST_KEPT - 1);
  }

  private Job own(Actor by, long id) {
    return Job.<Job>findByIdOptional(id)
        .filter(job -> visible(by, job))
        .orElseThrow(() -> RefusedException.notFound("You have no simulation " + id + "."));
  }

  /**
   * A check holds a trial's protocol, which a former member or another trial's token may not see.
   */
  private boolean visible(Actor by, Job job) {
    return job.owner.equals(by.username())
        && (job.trialId == null || access.allows(by, Permission.VIEW_TRIAL, job.trialId));
  }
}

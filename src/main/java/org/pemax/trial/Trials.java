package org.pemax.trial;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pemax.access.Access;
import org.pemax.access.AccessLock;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Sql;
import org.pemax.platform.Texts;
import org.pemax.platform.Times;

/** Creates, finds and locks the rows of trials. */
@ApplicationScoped
@Transactional
public class Trials {
  private static final String ID = "[A-Za-z0-9][A-Za-z0-9._-]{0,63}";

  private final EntityManager database;
  private final Access access;
  private final AuditLog audit;

  Trials(EntityManager database, Access access, AuditLog audit) {
    this.database = database;
    this.access = access;
    this.audit = audit;
  }

  public TrialView create(Actor by, String id, String title) {
    BadInputException.require(
        id.matches(ID),
        "The trial's id must be 1 to 64 letters (A to Z), digits or . _ -, and start with a letter"
            + " or digit.");
    Trial trial = new Trial();
    trial.id = id;
    trial.title = Texts.line(title, "The title", 500);
    trial.createdAt = Times.now();
    trial.state = Trial.State.DRAFT;
    AccessLock.take();
    if (Trial.count("lower(id) = lower(?1)", id) > 0) {
      throw RefusedException.conflict("There is already a trial " + Names.quote(id) + ".");
    }
    trial.persist();
    Map<String, String> created = Map.of("id", id, "title", trial.title);
    audit.appendAll(
        List.of(
            AuditEvent.inTrial(id, by.username(), "trial.created").newValue(created),
            AuditEvent.onServer(by.username(), "trial.created").newValue(created)));
    return TrialView.of(trial, null);
  }

  public Optional<Trial> find(String id) {
    return id.matches(ID) ? Trial.findByIdOptional(id) : Optional.empty();
  }

  /** Refuses with 404 if there is none. */
  public Trial get(String id) {
    return find(id)
        .orElseThrow(() -> RefusedException.notFound("There is no trial " + Names.quote(id) + "."));
  }

  /**
   * The trial as it is now, locked against other writers until the transaction ends. Readers, and
   * rows that only refer to the trial, do not wait. This is the first lock to take.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public Trial forUpdate(String id) {
    lockRow(id, "");
    return fresh(id);
  }

  /** As {@link #forUpdate}, but empty at once if another transaction has the trial. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Optional<Trial> forUpdateIfFree(String id) {
    return lockRow(id, " skip locked") ? Optional.of(fresh(id)) : Optional.empty();
  }

  /** An admin's list has every trial; anyone else's has those with a role in force. */
  public List<TrialView> visibleTo(Actor actor) {
    List<Trial> trials =
        access.allows(actor, Permission.ADMINISTER, null)
            ? Trial.listAll(Sort.by("id"))
            : access.trialsWith(actor, Permission.VIEW_TRIAL).stream().map(this::get).toList();
    return trials.stream().map(trial -> view(actor, trial.id)).toList();
  }

  public TrialView view(Actor actor, String id) {
    return TrialView.of(get(id), access.roleOf(actor, id).orElse(null));
  }

  private boolean lockRow(String id, String waiting) {
    database.flush();
    String lock = "select 1 from trial where id = ?1 for no key update" + waiting;
    return Sql.first(Object.class, lock, id).isPresent();
  }

  private Trial fresh(String id) {
    Trial trial = get(id);
    database.refresh(trial);
    return trial;
  }
}

package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.pemax.access.Accounts;
import org.pemax.access.Actor;
import org.pemax.access.Approvals;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.look.SignaturesDue;
import org.pemax.look.TrialStatus;
import org.pemax.look.TrialStatuses;
import org.pemax.trial.Members;
import org.pemax.trial.TrialView;
import org.pemax.trial.Trials;
import org.pemax.web.guard.Page;

/** The reader's trials; for an admin, all trials and the form for a new one. */
@Page
@Path("/")
public class HomePages {
  /** A trial, and what in it waits for the reader. */
  public record Summary(TrialStatus status, SignaturesDue.Due due, int approvals) {}

  /** A trial as an admin sees it. */
  public record Managed(TrialView view, int members, int approvals) {}

  private final Views views;
  private final Trials trials;
  private final TrialStatuses statuses;
  private final SignaturesDue signatures;
  private final Approvals approvals;
  private final Members members;
  private final Accounts accounts;

  HomePages(
      Views views,
      Trials trials,
      TrialStatuses statuses,
      SignaturesDue signatures,
      Approvals approvals,
      Members members,
      Accounts accounts) {
    this.views = views;
    this.trials = trials;
    this.statuses = statuses;
    this.signatures = signatures;
    this.approvals = approvals;
    this.members = members;
    this.accounts = accounts;
  }

  @GET
  @Requires(Permission.SIGNED_IN)
  public Response home() {
    Actor reader = views.actor();
    if (reader.admin()) {
      return allTrials().ok();
    }
    return views
        .page("trial/mine")
        .with("account", accounts.get(reader.username()))
        .with("trials", trials.visibleTo(reader).stream().map(this::summary).toList())
        .ok();
  }

  @POST
  @Path("trials")
  @Requires(Permission.ADMINISTER)
  public Response create() {
    return views.submit(
        form -> {
          TrialView trial = trials.create(views.actor(), form.text("id"), form.text("title"));
          return views.done("/trials/" + trial.id() + "/members", Notice.TRIAL_CREATED);
        },
        this::allTrials);
  }

  private Summary summary(TrialView trial) {
    Actor reader = views.actor();
    TrialStatus status = statuses.of(reader, trial.id());
    long toApprove =
        approvals.pending(trial.id()).stream()
            .filter(request -> request.approvers().contains(reader.username()))
            .count();
    return new Summary(status, signatures.of(reader, status), (int) toApprove);
  }

  private View allTrials() {
    List<Managed> all =
        trials.visibleTo(views.actor()).stream()
            .map(
                one ->
                    new Managed(
                        one, members.list(one.id()).size(), approvals.pending(one.id()).size()))
            .toList();
    return views.page("trial/all").with("trials", all);
  }
}

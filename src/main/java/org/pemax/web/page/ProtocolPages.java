package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.BadInputException;
import org.pemax.look.Amendments;
import org.pemax.look.TrialStatuses;
import org.pemax.planning.KeptChecks;
import org.pemax.platform.RefusedException;
import org.pemax.protocol.Protocol;
import org.pemax.report.section.PooledSections;
import org.pemax.trial.plan.AlphaPreview;
import org.pemax.trial.plan.ProtocolView;
import org.pemax.trial.plan.Protocols;
import org.pemax.web.guard.Browser;
import org.pemax.web.guard.Page;
import org.pemax.web.page.planning.CheckView;

/** Reading, drafting and locking a protocol, and replacing it until the first look. */
@Page
@Path("/trials/{id}/protocol")
public class ProtocolPages {
  private final Views views;
  private final Protocols protocols;
  private final Amendments amendments;
  private final TrialStatuses statuses;
  private final KeptChecks checks;

  ProtocolPages(
      Views views,
      Protocols protocols,
      Amendments amendments,
      TrialStatuses statuses,
      KeptChecks checks) {
    this.views = views;
    this.protocols = protocols;
    this.amendments = amendments;
    this.statuses = statuses;
    this.checks = checks;
  }

  @GET
  @Requires(Permission.VIEW_TRIAL)
  public Response show(@RestPath String id) {
    View page = views.inTrial(id, "protocol/show");
    protocols.current(id).ifPresent(current -> describe(page, id, current));
    return page.with("frozen", frozen(id))
        .with("requests", amendments.requests(id).stream().filter(Amendments.Request::open).count())
        .with(
            "versions",
            views.allows(Permission.VIEW_RESULTS, id)
                ? protocols.showHistory(views.actor(), id)
                : List.of())
        .ok();
  }

  @GET
  @Path("edit")
  @Requires(Permission.EDIT_PROTOCOL)
  public Response edit(@RestPath String id) {
    if (frozen(id)) {
      return Browser.redirect(path(id) + "/changes");
    }
    return editor(id).filled(ProtocolForm.of(saved(id))).ok();
  }

  /** Stores nothing. A form that is half filled in is no refusal. */
  @POST
  @Path("preview")
  @Requires(Permission.EDIT_PROTOCOL)
  public Response preview(@RestPath String id) {
    View part = views.page("protocol/preview");
    try {
      return part.with("alpha", AlphaPreview.of(ProtocolForm.read(views.posted()))).ok();
    } catch (BadInputException unfinished) {
      return part.with("unfinished", unfinished.getMessage()).ok();
    }
  }

  /** Fills the form from a whole protocol, and stores nothing. */
  @POST
  @Path("paste")
  @Requires(Permission.EDIT_PROTOCOL)
  public Response paste(@RestPath String id) {
    Form pasted = views.posted();
    try {
      return editor(id).filled(ProtocolForm.of(Protocol.parse(pasted.text("json")))).ok();
    } catch (BadInputException bad) {
      return editor(id)
          .filled(ProtocolForm.of(saved(id)).with("json", pasted.typed("json")))
          .refused(400, bad.getMessage());
    }
  }

  @POST
  @Path("draft")
  @Requires(Permission.EDIT_PROTOCOL)
  public Response saveDraft(@RestPath String id) {
    return views.submit(
        form -> {
          protocols.saveDraft(views.actor(), id, ProtocolForm.read(form));
          return views.done(path(id), Notice.DRAFT_SAVED);
        },
        () -> editor(id));
  }

  @POST
  @Path("amendment")
  @Requires(Permission.EDIT_PROTOCOL)
  public Response replace(@RestPath String id) {
    return views.submit(
        form -> {
          amendments.replace(views.actor(), id, ProtocolForm.read(form), form.text("reason"));
          return views.done(path(id), Notice.AMENDED);
        },
        () -> editor(id));
  }

  @GET
  @Path("lock")
  @Requires(Permission.LOCK_PROTOCOL)
  public Response lockForm(@RestPath String id) {
    return protocols.current(id).filter(current -> !current.locked()).isPresent()
        ? lockPage(id).ok()
        : Browser.redirect(path(id));
  }

  @POST
  @Path("lock")
  @Requires(Permission.LOCK_PROTOCOL)
  public Response lock(@RestPath String id) {
    return views.submit(
        form -> {
          BadInputException.require(form.has("confirmed"), "Tick the box to confirm the lock.");
          protocols.lockAsRead(views.actor(), id, form.wholeNumber("version", "The version"));
          return views.done("/trials/" + id, Notice.LOCKED);
        },
        () -> lockPage(id));
  }

  private View lockPage(String id) {
    return describe(
        views.inTrial(id, "protocol/lock"),
        id,
        protocols
            .current(id)
            .orElseThrow(() -> RefusedException.conflict("There is no protocol to lock.")));
  }

  private View editor(String id) {
    boolean locked = protocols.current(id).filter(ProtocolView::locked).isPresent();
    return views.inTrial(id, "protocol/edit").with("locked", locked);
  }

  private Protocol saved(String id) {
    return protocols.current(id).map(ProtocolView::protocol).orElseGet(Protocol::defaults);
  }

  private boolean frozen(String id) {
    return !statuses.of(views.actor(), id).looks().isEmpty();
  }

  private View describe(View page, String id, ProtocolView current) {
    return page.with("current", current)
        .with("checks", CheckView.all(checks, id))
        .with("alpha", current.alphaPreview())
        .with("summary", PooledSections.summary(current.protocol(), current.version()));
  }

  private static String path(String id) {
    return "/trials/" + id + "/protocol";
  }
}

package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Reauthentication;
import org.pemax.access.Requires;
import org.pemax.input.Names;
import org.pemax.look.Signatures;
import org.pemax.look.TrialStatuses;
import org.pemax.look.record.Recommendation;
import org.pemax.web.guard.Page;

/** Signing the board's decision on a look, or one's own review of it. */
@Page
@Path("/trials/{id}/looks/{n}/sign")
public class SigningPages {
  private final Views views;
  private final Findings findings;
  private final Signatures signatures;
  private final Reauthentication reauthentication;
  private final TrialStatuses statuses;

  SigningPages(
      Views views,
      Findings findings,
      Signatures signatures,
      Reauthentication reauthentication,
      TrialStatuses statuses) {
    this.views = views;
    this.findings = findings;
    this.signatures = signatures;
    this.reauthentication = reauthentication;
    this.statuses = statuses;
  }

  @GET
  @Path("decision")
  @Requires(Permission.SIGN_DECISION)
  public Response decisionForm(@RestPath String id, @RestPath int n) {
    return page(id, n, "decision").ok();
  }

  @POST
  @Path("decision")
  @Requires(Permission.SIGN_DECISION)
  public Response decide(@RestPath String id, @RestPath int n) {
    return views.submit(
        form -> {
          Recommendation chosen =
              Names.parse(Recommendation.class, form.text("recommendation"), "The recommendation");
          Signatures.Decision decision = new Signatures.Decision(n, chosen, form.text("rationale"));
          signatures.decide(views.actor(), id, decision, form.typed("password"));
          return views.done(look(id, n), Notice.SIGNED);
        },
        () -> page(id, n, "decision"));
  }

  @GET
  @Path("review")
  @Requires(Permission.SIGN_REVIEW)
  public Response reviewForm(@RestPath String id, @RestPath int n) {
    return page(id, n, "review").ok();
  }

  @POST
  @Path("review")
  @Requires(Permission.SIGN_REVIEW)
  public Response review(@RestPath String id, @RestPath int n) {
    return views.submit(
        form -> {
          Signatures.Review review = new Signatures.Review(n, form.optional("comment"));
          signatures.review(views.actor(), id, review, form.typed("password"));
          return views.done(look(id, n), Notice.SIGNED);
        },
        () -> page(id, n, "review"));
  }

  private View page(String id, int n, String kind) {
    return views
        .inTrial(id, "look/sign")
        .with("kind", kind)
        .with("finding", findings.one(views.actor(), id, n))
        .with("look", statuses.of(views.actor(), id).looks().get(n - 1))
        .with("back", look(id, n))
        .with("here", look(id, n) + "/sign/" + kind)
        .with("oidc", reauthentication.methodOf(views.actor()) == Reauthentication.Method.OIDC)
        .with("signer", views.actor().username())
        .with("confirmed", views.queried().has("returned"));
  }

  private static String look(String id, int n) {
    return "/trials/" + id + "/looks/" + n;
  }
}

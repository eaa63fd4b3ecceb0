package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.audit.Chains;
import org.pemax.evidence.bundle.Bundles;
import org.pemax.evidence.query.AuditSearch;
import org.pemax.evidence.verify.DatabaseVerifier;
import org.pemax.web.Downloads;
import org.pemax.web.guard.Page;

/** A trial's audit log, its check and its bundle. */
@Page
@Path("/trials/{id}/audit")
public class TrialAuditPages {
  private final Views views;
  private final AuditViews logs;
  private final AuditSearch search;
  private final Bundles bundles;
  private final DatabaseVerifier verifier;

  TrialAuditPages(
      Views views,
      AuditViews logs,
      AuditSearch search,
      Bundles bundles,
      DatabaseVerifier verifier) {
    this.views = views;
    this.logs = logs;
    this.search = search;
    this.bundles = bundles;
    this.verifier = verifier;
  }

  @GET
  @Requires(Permission.READ_AUDIT)
  public Response entries(@RestPath String id) {
    return logs.entries(
        views.inTrial(id, "audit/trial"), home(id), search.trial(views.actor(), id));
  }

  @GET
  @Path("csv")
  @Requires(Permission.READ_AUDIT)
  public Response csv(@RestPath String id) {
    return logs.csv(search.trial(views.actor(), id));
  }

  @GET
  @Path("bundle")
  @Requires(Permission.EXPORT_BUNDLE)
  public Response bundle(@RestPath String id) {
    return Downloads.zip(bundles.export(views.actor(), id));
  }

  @GET
  @Path("verify")
  @Requires(Permission.VERIFY_AUDIT)
  public Response verifyForm(@RestPath String id) {
    return verifyPage(id).ok();
  }

  @POST
  @Path("verify")
  @Requires(Permission.VERIFY_AUDIT)
  public Response verify(@RestPath String id) {
    return logs.verify(() -> verifyPage(id), held -> verifier.trial(views.actor(), id, held));
  }

  @POST
  @Path("checkpoint")
  @Requires(Permission.VERIFY_AUDIT)
  public Response checkpoint(@RestPath String id) {
    return logs.checkpoint(Chains.ofTrial(id));
  }

  private View verifyPage(String id) {
    return views.inTrial(id, "audit/verify").with("log", home(id));
  }

  private static String home(String id) {
    return "/trials/" + id + "/audit";
  }
}

package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.pemax.access.Access;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.audit.ServerKeys;
import org.pemax.evidence.query.AuditSearch;
import org.pemax.web.Downloads;
import org.pemax.web.guard.Page;

/** The audit logs of all the trials in which the reader may see them. */
@Page
@Path("/audit")
public class AuditPages {
  private final Views views;
  private final AuditViews logs;
  private final AuditSearch search;
  private final Access access;
  private final ServerKeys keys;

  AuditPages(Views views, AuditViews logs, AuditSearch search, Access access, ServerKeys keys) {
    this.views = views;
    this.logs = logs;
    this.search = search;
    this.access = access;
    this.keys = keys;
  }

  @GET
  @Requires(Permission.SIGNED_IN)
  public Response entries() {
    List<String> trials = access.trialsWith(views.actor(), Permission.READ_AUDIT);
    View page =
        views
            .page("audit/all")
            .with("trials", trials.isEmpty() ? "" : SearchForm.choices("All", trials));
    return logs.entries(page, "/audit", scope());
  }

  @GET
  @Path("csv")
  @Requires(Permission.SIGNED_IN)
  public Response csv() {
    return logs.csv(scope());
  }

  @GET
  @Path("public-key")
  @Requires(Permission.SIGNED_IN)
  public Response publicKey() {
    return Downloads.text("pemax-" + keys.current().id() + ".pem", keys.current().pem());
  }

  private AuditSearch.Scope scope() {
    return search.trials(views.actor(), logs.form().options());
  }
}

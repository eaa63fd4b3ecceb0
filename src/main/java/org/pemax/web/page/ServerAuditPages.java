package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.audit.Chains;
import org.pemax.evidence.query.AuditSearch;
import org.pemax.evidence.verify.DatabaseVerifier;
import org.pemax.web.guard.Page;

/** The server's own audit log, and its check. */
@Page
@Path(ServerAuditPages.HOME)
public class ServerAuditPages {
  static final String HOME = "/server/audit";

  private final Views views;
  private final AuditViews logs;
  private final AuditSearch search;
  private final DatabaseVerifier verifier;

  ServerAuditPages(Views views, AuditViews logs, AuditSearch search, DatabaseVerifier verifier) {
    this.views = views;
    this.logs = logs;
    this.search = search;
    this.verifier = verifier;
  }

  @GET
  @Requires(Permission.ADMINISTER)
  public Response entries() {
    return logs.entries(views.page("audit/server"), HOME, search.server(views.actor()));
  }

  @GET
  @Path("csv")
  @Requires(Permission.ADMINISTER)
  public Response csv() {
    return logs.csv(search.server(views.actor()));
  }

  @GET
  @Path("verify")
  @Requires(Permission.ADMINISTER)
  public Response verifyForm() {
    return verifyPage().ok();
  }

  @POST
  @Path("verify")
  @Requires(Permission.ADMINISTER)
  public Response verify() {
    return logs.verify(this::verifyPage, held -> verifier.server(views.actor(), held));
  }

  @POST
  @Path("checkpoint")
  @Requires(Permission.ADMINISTER)
  public Response checkpoint() {
    return logs.checkpoint(Chains.SERVER);
  }

  private View verifyPage() {
    return views.page("audit/verify").with("log", HOME);
  }
}

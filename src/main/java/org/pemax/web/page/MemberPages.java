package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.AccountView;
import org.pemax.access.Accounts;
import org.pemax.access.Approvals;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.access.Role;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.trial.Members;
import org.pemax.web.guard.Page;

/** Who has which role in a trial, and the access that waits for approval. */
@Page
@Path("/trials/{id}/members")
public class MemberPages {
  private final Views views;
  private final Members members;
  private final Approvals approvals;
  private final Accounts accounts;

  MemberPages(Views views, Members members, Approvals approvals, Accounts accounts) {
    this.views = views;
    this.members = members;
    this.approvals = approvals;
    this.accounts = accounts;
  }

  @GET
  @Requires(Permission.VIEW_MEMBERS)
  public Response show(@RestPath String id) {
    return page(id).ok();
  }

  @POST
  @Requires(Permission.MANAGE_MEMBERS)
  public Response grant(@RestPath String id) {
    return views.submit(
        form -> {
          Role role = Names.parse(Role.class, form.text("role"), "The role");
          boolean pending =
              members.grant(views.actor(), id, form.text("username"), role).isPresent();
          return views.done(path(id), pending ? Notice.ROLE_PENDING : Notice.ROLE_GRANTED);
        },
        () -> page(id));
  }

  @POST
  @Path("remove")
  @Requires(Permission.MANAGE_MEMBERS)
  public Response remove(@RestPath String id) {
    return views.change(
        form -> members.remove(views.actor(), id, form.text("member")),
        path(id),
        Notice.ROLE_REMOVED,
        () -> page(id));
  }

  @POST
  @Path("settle")
  @Requires(Permission.APPROVE_ACCESS)
  public Response settle(@RestPath String id) {
    return views.submit(
        form -> {
          int request = form.wholeNumber("request", "The request");
          String reason = form.part(request).optional("reason");
          if (form.holds("answer", "approve")) {
            approvals.approve(views.actor(), id, request, reason);
            return views.done(path(id), Notice.APPROVED);
          }
          BadInputException.require(form.holds("answer", "reject"), "Choose approve or reject.");
          approvals.reject(views.actor(), id, request, reason);
          return views.done(path(id), Notice.REJECTED);
        },
        () -> page(id));
  }

  private View page(String id) {
    List<AccountView> candidates =
        views.actor().admin()
            ? accounts.list().stream().filter(one -> one.active() && !one.admin()).toList()
            : List.of();
    return views
        .inTrial(id, "trial/members")
        .with("reader", views.actor())
        .with("members", members.list(id))
        .with("requests", approvals.pending(id))
        .with("accounts", candidates);
  }

  private static String path(String id) {
    return "/trials/" + id + "/members";
  }
}

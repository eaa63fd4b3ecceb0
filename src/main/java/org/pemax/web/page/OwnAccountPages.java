package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.pemax.access.AccountChanges;
import org.pemax.access.Accounts;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.access.Tokens;
import org.pemax.input.BadInputException;
import org.pemax.trial.Trials;
import org.pemax.web.guard.Page;

/** The reader's own password, mail address and API tokens. */
@Page
@Path("/account")
public class OwnAccountPages {
  private final Views views;
  private final Accounts accounts;
  private final AccountChanges changes;
  private final Tokens tokens;
  private final Trials trials;

  OwnAccountPages(
      Views views, Accounts accounts, AccountChanges changes, Tokens tokens, Trials trials) {
    this.views = views;
    this.accounts = accounts;
    this.changes = changes;
    this.tokens = tokens;
    this.trials = trials;
  }

  @GET
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  public Response show() {
    return page().ok();
  }

  @POST
  @Path("password")
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  public Response changePassword() {
    return views.change(
        form -> {
          BadInputException.require(
              form.holds("repeated", form.typed("password")),
              "The two copies of the new password differ.");
          changes.changeOwnPassword(views.actor(), form.typed("current"), form.typed("password"));
        },
        "/account",
        Notice.PASSWORD_CHANGED,
        this::page);
  }

  @POST
  @Path("email")
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  public Response changeEmail() {
    return views.change(
        form -> changes.changeOwnEmail(views.actor(), form.text("email")),
        "/account",
        Notice.ACCOUNT_CHANGED,
        this::page);
  }

  /** The service checks the role in the chosen trial. The secret is on this one page alone. */
  @POST
  @Path("tokens")
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  public Response issueToken() {
    return views.submit(
        form -> {
          int days =
              form.has("days") ? form.wholeNumber("days", "The number of days") : Tokens.USUAL_DAYS;
          String trialId = trials.get(form.text("trial")).id;
          Tokens.IssuedToken issued = tokens.issue(views.actor(), trialId, form.text("name"), days);
          return page().with("issued", issued).ok();
        },
        this::page);
  }

  @POST
  @Path("tokens/revoke")
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  public Response revokeToken() {
    return views.change(
        form -> tokens.revoke(views.actor(), form.wholeNumber("token", "The token")),
        "/account",
        Notice.TOKEN_REVOKED,
        this::page);
  }

  private View page() {
    Actor reader = views.actor();
    return views
        .page("account/own")
        .with("account", accounts.get(reader.username()))
        .with("tokens", tokens.of(reader.username()))
        .with("usualDays", Tokens.USUAL_DAYS)
        .with("trials", reader.admin() ? List.of() : trials.visibleTo(reader));
  }
}

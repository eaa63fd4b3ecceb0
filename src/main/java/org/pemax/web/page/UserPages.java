package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.Consumer;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.AccountChanges;
import org.pemax.access.AccountView;
import org.pemax.access.Accounts;
import org.pemax.access.Credential;
import org.pemax.access.NewAccount;
import org.pemax.access.OidcLogins;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.BadInputException;
import org.pemax.web.guard.Page;

/** Accounts, as an admin manages them. */
@Page
@Path("/users")
public class UserPages {
  private final Views views;
  private final Accounts accounts;
  private final AccountChanges changes;
  private final OidcLogins oidc;

  UserPages(Views views, Accounts accounts, AccountChanges changes, OidcLogins oidc) {
    this.views = views;
    this.accounts = accounts;
    this.changes = changes;
    this.oidc = oidc;
  }

  @GET
  @Requires(Permission.ADMINISTER)
  public Response list() {
    return all().ok();
  }

  @POST
  @Requires(Permission.ADMINISTER)
  public Response create() {
    return views.change(
        form ->
            accounts.create(
                views.actor(),
                new NewAccount(
                    form.text("username"),
                    form.text("name"),
                    form.text("email"),
                    credential(form),
                    form.has("admin"))),
        "/users",
        Notice.ACCOUNT_CREATED,
        this::all);
  }

  @GET
  @Path("{username}")
  @Requires(Permission.ADMINISTER)
  public Response show(@RestPath String username) {
    return one(username).ok();
  }

  @POST
  @Path("{username}/name")
  @Requires(Permission.ADMINISTER)
  public Response rename(@RestPath String username) {
    return change(
        username, form -> changes.update(views.actor(), username, form.text("name"), null, null));
  }

  @POST
  @Path("{username}/email")
  @Requires(Permission.ADMINISTER)
  public Response changeEmail(@RestPath String username) {
    return change(
        username, form -> changes.update(views.actor(), username, null, form.text("email"), null));
  }

  @POST
  @Path("{username}/active")
  @Requires(Permission.ADMINISTER)
  public Response activate(@RestPath String username) {
    return change(
        username, form -> changes.update(views.actor(), username, null, null, form.has("active")));
  }

  @POST
  @Path("{username}/login")
  @Requires(Permission.ADMINISTER)
  public Response reset(@RestPath String username) {
    return change(username, form -> changes.reset(views.actor(), username, credential(form)));
  }

  private Response change(String username, Consumer<Form> action) {
    return views.change(action, "/users/" + username, Notice.ACCOUNT_CHANGED, () -> one(username));
  }

  private static Credential credential(Form form) {
    if (!form.has("oidcSubject")) {
      return new Credential.Password(form.typed("password"));
    }
    BadInputException.require(
        !form.has("password"), "Give a password or an OIDC subject, not both.");
    return new Credential.OidcSubject(form.text("oidcSubject"));
  }

  private View all() {
    return views
        .page("account/all")
        .with("accounts", accounts.list())
        .with("oidc", oidc.available());
  }

  private View one(String username) {
    AccountView account = accounts.get(username);
    return views
        .page("account/one")
        .with("account", account)
        .with("here", "/users/" + account.username())
        .with("oidc", oidc.available());
  }
}

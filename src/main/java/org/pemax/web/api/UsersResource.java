package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.AccountChanges;
import org.pemax.access.AccountView;
import org.pemax.access.Accounts;
import org.pemax.access.Caller;
import org.pemax.access.Credential;
import org.pemax.access.NewAccount;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;

/** Accounts, as an admin manages them. */
@Path("/api/v1/users")
public class UsersResource {
  public record UserList(List<AccountView> users) {}

  private final Caller caller;
  private final Accounts accounts;
  private final AccountChanges changes;

  UsersResource(Caller caller, Accounts accounts, AccountChanges changes) {
    this.caller = caller;
    this.accounts = accounts;
    this.changes = changes;
  }

  @GET
  @Requires(Permission.ADMINISTER)
  @Operation(summary = "List the accounts")
  public UserList list() {
    return new UserList(accounts.list());
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.ADMINISTER)
  @Operation(summary = "Create an account")
  public AccountView create(@Schema(ref = "NewUser") InputStream body) {
    Field user =
        JsonBody.read(body, "user")
            .allowing("username", "name", "email", "password", "oidcSubject", "admin");
    Optional<Field> subject = user.optional("oidcSubject");
    if (subject.isPresent() && user.optional("password").isPresent()) {
      throw user.refusal("has both a password and an oidcSubject. Give one.");
    }
    return accounts.create(
        caller.actor(),
        new NewAccount(
            user.required("username").text(),
            user.required("name").text(),
            user.optional("email").map(Field::text).orElse(null),
            subject.isPresent()
                ? new Credential.OidcSubject(subject.get().text())
                : new Credential.Password(user.required("password").text()),
            user.flag("admin", false)));
  }

  @GET
  @Path("{username}")
  @Requires(Permission.ADMINISTER)
  @Operation(summary = "Show an account")
  public AccountView show(@RestPath String username) {
    return accounts.get(username);
  }

  @PATCH
  @Path("{username}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.ADMINISTER)
  @Operation(summary = "Deactivate or reactivate an account, or change its printed name or email")
  public AccountView update(
      @RestPath String username, @Schema(ref = "UserChange") InputStream body) {
    Field user = JsonBody.read(body, "user").allowing("name", "email", "active");
    return changes.update(
        caller.actor(),
        username,
        user.optional("name").map(Field::text).orElse(null),
        user.optional("email").map(Field::text).orElse(null),
        user.optional("active").map(Field::flag).orElse(null));
  }

  @PUT
  @Path("{username}/password")
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.ADMINISTER)
  @Operation(summary = "Reset a password, which suspends the roles that need approval")
  public AccountView resetPassword(
      @RestPath String username, @Schema(ref = "PasswordReset") InputStream body) {
    String password = JsonBody.read(body, "reset").allowing("password").required("password").text();
    return changes.reset(caller.actor(), username, new Credential.Password(password));
  }

  @PUT
  @Path("{username}/oidc")
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.ADMINISTER)
  @Operation(
      summary = "Replace an account's password with a login at the identity provider",
      description = "It suspends roles as a reset does.")
  public AccountView link(@RestPath String username, @Schema(ref = "OidcLink") InputStream body) {
    Field link = JsonBody.read(body, "link").allowing("oidcSubject");
    return changes.reset(
        caller.actor(), username, new Credential.OidcSubject(link.required("oidcSubject").text()));
  }
}

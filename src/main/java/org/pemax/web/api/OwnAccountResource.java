package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.pemax.access.AccountChanges;
import org.pemax.access.AccountView;
import org.pemax.access.Accounts;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;

/** The caller's own account. */
@Path("/api/v1/me")
public class OwnAccountResource {
  private final Caller caller;
  private final Accounts accounts;
  private final AccountChanges changes;

  OwnAccountResource(Caller caller, Accounts accounts, AccountChanges changes) {
    this.caller = caller;
    this.accounts = accounts;
    this.changes = changes;
  }

  @GET
  @Requires(Permission.SIGNED_IN)
  @Operation(summary = "Show your account")
  public AccountView show() {
    return accounts.get(caller.actor().username());
  }

  @PUT
  @Path("email")
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  @Operation(summary = "Change the address that your notices go to")
  public AccountView changeEmail(@Schema(ref = "EmailChange") InputStream body) {
    Field change = JsonBody.read(body, "change").allowing("email");
    return changes.changeOwnEmail(caller.actor(), change.required("email").text());
  }

  @PUT
  @Path("password")
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  @Operation(summary = "Change your password, which ends your sessions and tokens")
  public void changePassword(@Schema(ref = "PasswordChange") InputStream body) {
    Field change = JsonBody.read(body, "change").allowing("currentPassword", "password");
    changes.changeOwnPassword(
        caller.actor(),
        change.required("currentPassword").text(),
        change.required("password").text());
  }
}

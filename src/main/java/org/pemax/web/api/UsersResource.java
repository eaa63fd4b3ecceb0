package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.pemax.access.AccountView;
import org.pemax.access.Accounts;
import org.pemax.access.Caller;
import org.pemax.access.NewAccount;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;

/** Accounts, as an admin manages them. */
@Path("/api/v1/users")
public class UsersResource {
  private final Caller caller;
  private final Accounts accounts;

  UsersResource(Caller caller, Accounts accounts) {
    this.caller = caller;
    this.accounts = accounts;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.ADMINISTER)
  public AccountView create(InputStream body) {
    Field user = JsonBody.read(body, "user").allowing("username", "name", "password", "admin");
    return accounts.create(
        caller.actor(),
        new NewAccount(
            user.required("username").text(),
            user.required("name").text(),
            user.required("password").text(),
            user.flag("admin", false)));
  }
}

package org.pemax.web.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.access.Tokens;

/** The caller's API tokens. */
@Path("/api/v1/me/tokens")
public class OwnTokensResource {
  public record TokenList(List<Tokens.TokenView> tokens) {}

  private final Caller caller;
  private final Tokens tokens;

  OwnTokensResource(Caller caller, Tokens tokens) {
    this.caller = caller;
    this.tokens = tokens;
  }

  @GET
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  @Operation(summary = "List your tokens")
  public TokenList list() {
    return new TokenList(tokens.of(caller.actor().username()));
  }

  @DELETE
  @Path("{n}")
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  @Operation(summary = "Revoke one of your tokens")
  public void revoke(@RestPath long n) {
    tokens.revoke(caller.actor(), n);
  }
}

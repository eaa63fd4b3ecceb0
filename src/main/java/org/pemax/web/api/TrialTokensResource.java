package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.access.Tokens;
import org.pemax.input.Field;

/** Issues API tokens. */
@Path("/api/v1/trials/{id}/tokens")
public class TrialTokensResource {
  private final Caller caller;
  private final Tokens tokens;

  TrialTokensResource(Caller caller, Tokens tokens) {
    this.caller = caller;
    this.tokens = tokens;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.CREATE_TOKEN)
  @Operation(
      summary = "Create a token that acts in your role in this trial alone",
      description = "The secret is shown only in this reply.")
  public Tokens.IssuedToken issue(@RestPath String id, @Schema(ref = "NewToken") InputStream body) {
    Field token = JsonBody.read(body, "token").allowing("name", "days");
    return tokens.issue(
        caller.actor(),
        id,
        token.required("name").text(),
        token.integer("days", Tokens.USUAL_DAYS));
  }
}

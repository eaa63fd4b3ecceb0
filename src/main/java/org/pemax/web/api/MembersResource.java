package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.access.Role;
import org.pemax.input.Field;
import org.pemax.trial.Members;

/** Who has which role in a trial. */
@Path("/api/v1/trials/{id}/members")
public class MembersResource {
  private final Caller caller;
  private final Members members;

  MembersResource(Caller caller, Members members) {
    this.caller = caller;
    this.members = members;
  }

  @PUT
  @Path("{username}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.MANAGE_MEMBERS)
  public void grant(@RestPath String id, @RestPath String username, InputStream body) {
    Field member = JsonBody.read(body, "member").allowing("role");
    members.grant(caller.actor(), id, username, member.required("role").choice(Role.class));
  }
}

package org.pemax.testing;

import org.pemax.access.Role;
import org.pemax.input.Names;

/** A trial with one member in each role. The accounts are named for the roles, and shared. */
public record TestTrial(Server server, String id) {
  public Client as(Role role) {
    return server.as(Names.of(role));
  }

  public Client statistician() {
    return as(Role.STATISTICIAN);
  }

  public Client chair() {
    return as(Role.CHAIR);
  }

  public Client auditor() {
    return as(Role.AUDITOR);
  }

  public Client sponsor() {
    return as(Role.SPONSOR);
  }

  public Client dataManager() {
    return as(Role.DATA_MANAGER);
  }

  /** A route of this trial: {@code path("looks/1")}. */
  public String path(String rest) {
    return "trials/" + id + (rest.isEmpty() ? "" : "/" + rest);
  }
}

package org.pemax.web.guard;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.pemax.access.Access;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.platform.RefusedException;
import org.pemax.trial.Trials;

/** Applies each route's {@link Requires} before the body is read. */
class RouteGuard {
  private final AuthorizationHeader authorization;
  private final Caller caller;
  private final CurrentRoute route;
  private final Access access;
  private final Trials trials;

  RouteGuard(
      AuthorizationHeader authorization,
      Caller caller,
      CurrentRoute route,
      Access access,
      Trials trials) {
    this.authorization = authorization;
    this.caller = caller;
    this.route = route;
    this.access = access;
    this.trials = trials;
  }

  @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
  void guard(ContainerRequestContext request, ResourceInfo resource) {
    route.matched(request.getMethod(), request.getUriInfo().getPath());
    Requires rule = resource.getResourceMethod().getAnnotation(Requires.class);
    if (rule == null) {
      throw RefusedException.forbidden("This route has no access rule, so nobody may use it.");
    }
    Permission permission = rule.value();
    if (permission == Permission.PUBLIC) {
      return;
    }
    caller.identify(authorization.identify(request.getHeaderString(HttpHeaders.AUTHORIZATION)));
    String trialId =
        permission.scope().needsTrial()
            ? request.getUriInfo().getPathParameters().getFirst("id")
            : null;
    if (trialId != null) {
      route.concerns(trials.get(trialId).id);
    }
    access.require(caller.actor(), permission, trialId);
  }
}

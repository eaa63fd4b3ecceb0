package org.pemax.web.guard;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.platform.RefusedException;
import org.pemax.trial.Trials;

/** Applies each route's {@link Requires} before the body is read. The API reads no cookie. */
class RouteGuard {
  private final AuthorizationHeader authorization;
  private final Browser browser;
  private final Caller caller;
  private final CurrentRoute route;
  private final Access access;
  private final Trials trials;

  RouteGuard(
      AuthorizationHeader authorization,
      Browser browser,
      Caller caller,
      CurrentRoute route,
      Access access,
      Trials trials) {
    this.authorization = authorization;
    this.browser = browser;
    this.caller = caller;
    this.route = route;
    this.access = access;
    this.trials = trials;
  }

  @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
  void guard(ContainerRequestContext request, ResourceInfo resource) {
    route.matched(request.getMethod(), request.getUriInfo().getPath());
    Requires rule = resource.getResourceMethod().getAnnotation(Requires.class);
    boolean page = resource.getResourceClass().isAnnotationPresent(Page.class);
    if (rule == null || page == HttpGuard.isApi(request.getUriInfo().getPath())) {
      throw RefusedException.forbidden("This route has no access rule, so nobody may use it.");
    }
    Permission permission = rule.value();
    if (page) {
      browser.resume().ifPresent(caller::identify);
    } else if (permission != Permission.PUBLIC) {
      String credentials = request.getHeaderString(HttpHeaders.AUTHORIZATION);
      caller.identify(authorization.identify(credentials, browser.address()));
    }
    if (permission == Permission.PUBLIC) {
      return;
    }
    Actor actor = caller.actor();
    String trialId =
        permission.scope().needsTrial()
            ? request.getUriInfo().getPathParameters().getFirst("id")
            : null;
    if (trialId != null) {
      route.concerns(trials.get(trialId).id);
    }
    access.require(actor, permission, trialId);
  }
}

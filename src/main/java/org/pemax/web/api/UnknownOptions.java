package org.pemax.web.api;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses options that a route would ignore: with {@code ?dryRun=true}, a lock is still a lock. */
class UnknownOptions {
  /** A route that takes the {@link UriInfo} checks its own. */
  @ServerRequestFilter(priority = Priorities.USER)
  void refuse(ContainerRequestContext request, ResourceInfo resource) {
    List<Parameter> parameters = Arrays.asList(resource.getResourceMethod().getParameters());
    if (request.getUriInfo().getPath().startsWith("/api/")
        && parameters.stream().noneMatch(parameter -> parameter.getType() == UriInfo.class)) {
      Query.allowOnly(
          request.getUriInfo(),
          parameters.stream()
              .filter(parameter -> parameter.isAnnotationPresent(RestQuery.class))
              .map(Parameter::getName)
              .toArray(String[]::new));
    }
  }
}

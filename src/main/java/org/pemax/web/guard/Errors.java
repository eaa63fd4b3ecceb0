package org.pemax.web.guard;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.handlers.FormBodyHandler;
import org.pemax.input.BadInputException;
import org.pemax.platform.Faults;
import org.pemax.platform.RefusedException;

/** Turns every failure into a problem for its reader. By now its transaction has rolled back. */
class Errors {
  private final CurrentRoute route;
  private final Refusals refusals;
  private final ErrorPages pages;

  Errors(CurrentRoute route, Refusals refusals, ErrorPages pages) {
    this.pages = pages;
    this.route = route;
    this.refusals = refusals;
  }

  @ServerExceptionMapper
  Response any(Throwable fault) {
    Problem problem = explain(fault);
    refusals.record(problem);
    return pages.present(problem);
  }

  // Named apart, or the framework's own mappers would answer.
  @ServerExceptionMapper
  Response framework(WebApplicationException fault) {
    return any(fault);
  }

  private Problem explain(Throwable fault) {
    if (fault instanceof BadInputException bad) {
      return Problem.of(bad);
    }
    if (fault instanceof RefusedException refused) {
      return Problem.of(refused);
    }
    if (fault instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
      int status = web.getResponse().getStatus();
      return Problem.of(status, frameworkDetail(status));
    }
    if (isMalformedForm(fault)) {
      return Problem.of(400, "The form is damaged or did not arrive whole. Send it again.");
    }
    if (Faults.isDatabaseOutage(fault)) {
      return Problem.of(503, "The database is not answering. Try again in a moment.");
    }
    String reference = Faults.log(route.name(), fault);
    return Problem.of(
        500, "The server failed. Its log has the details as fault " + reference + ".");
  }

  /** The form parser has no exception of its own, so it is known by where it threw. */
  private static boolean isMalformedForm(Throwable fault) {
    return !(fault instanceof FileSystemException)
        && Arrays.stream(fault.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals(FormBodyHandler.class.getName()));
  }

  private static String frameworkDetail(int status) {
    return switch (status) {
      case 404 -> "There is nothing at this address. /q/openapi lists the routes.";
      case 405 -> "This address does not take this method. /q/openapi lists the routes.";
      case 406 -> "This address has nothing of a type that the Accept header allows.";
      case 413 -> "The request is too large.";
      case 415 -> "This address does not take this Content-Type. Send JSON as application/json.";
      default -> "The request could not be read.";
    };
  }
}

package org.pemax.web.api;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.platform.Texts;

/** Checks a request's options. A misspelt dryRun must not store an upload. */
final class Query {
  private Query() {}

  static void allowOnly(UriInfo uri, String... known) {
    uri.getQueryParameters()
        .forEach(
            (name, values) -> {
              if (!List.of(known).contains(name)) {
                throw new BadInputException(
                    "There is no option "
                        + Names.quote(name)
                        + ". "
                        + Names.suggest(name, List.of(known)));
              }
              BadInputException.require(values.size() <= 1, "Give " + name + " only once.");
            });
  }

  /** False if it is absent. With no value it is refused, since either guess could do harm. */
  static boolean flag(UriInfo uri, String name) {
    String text = uri.getQueryParameters().getFirst(name);
    BadInputException.require(
        text == null || text.matches("(?i)true|false"), name + " must be true or false.");
    return Boolean.parseBoolean(text);
  }

  static @Nullable Integer number(@Nullable String text, String name) {
    return text == null || text.isEmpty() ? null : Texts.wholeNumber(text, name);
  }
}

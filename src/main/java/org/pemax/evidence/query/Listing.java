package org.pemax.evidence.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a query's answer.
 *
 * @param next the options that ask for the page after it; null on the last
 */
public record Listing<T>(List<T> rows, @Nullable Options next) {

  /** The address of the next page of the query at this path; null on the last. */
  public @Nullable String nextAddress(String path) {
    return next == null ? null : next.address(path);
  }
}

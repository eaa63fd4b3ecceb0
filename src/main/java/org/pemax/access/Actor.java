package org.pemax.access;

import org.jspecify.annotations.Nullable;

/**
 * Who is acting.
 *
 * @param name the printed name
 * @param token the API token in use, if any
 * @param session the digest of the browser session in use, if any
 * @param generation that of the credentials that were checked
 * @param address where the request came from; empty for the server's own work
 */
public record Actor(
    String username,
    String name,
    boolean admin,
    @Nullable TokenScope token,
    @Nullable String session,
    int generation,
    String address) {

  /** The server itself, as when a scheduled look runs. It holds no role. */
  public static final Actor SYSTEM = new Actor("system", "pemax", false, null, null, 0, "");

  /** Whoever starts the server on its host, and so holds its database and keys. */
  public static final Actor OPERATOR = new Actor("operator", "Operator", false, null, null, 0, "");

  /** A token's number, and the one trial that it reaches. */
  public record TokenScope(long id, String trialId) {}
}

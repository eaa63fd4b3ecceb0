package org.pemax.access;

import org.jspecify.annotations.Nullable;

/**
 * Who is acting.
 *
 * @param name the printed name
 * @param token the API token in use, if any
 * @param session the browser session in use, if any
 */
public record Actor(
    String username,
    String name,
    boolean admin,
    @Nullable TokenScope token,
    @Nullable String session) {

  /** The server itself, as when a scheduled look runs. It holds no role. */
  public static final Actor SYSTEM = new Actor("system", "pemax", false, null, null);

  /** A token's number, and the one trial that it reaches. */
  public record TokenScope(long id, String trialId) {}
}

package org.pemax.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What may be shown of an account.
 *
 * @param email where notices go
 * @param passwordSetByAdmin whether an admin may still know the password
 * @param resetAt when an admin last replaced its credentials; a change of password keeps it
 * @param oidcSubject who it is at the identity provider, if it logs in there
 */
public record AccountView(
    String username,
    String name,
    @Nullable String email,
    boolean admin,
    boolean active,
    Instant createdAt,
    boolean passwordSetByAdmin,
    @Nullable Instant resetAt,
    @Nullable String oidcSubject) {

  static AccountView of(Account account) {
    return new AccountView(
        account.username,
        account.name,
        account.email,
        account.admin,
        account.active,
        account.createdAt,
        account.passwordSetByAdmin,
        account.resetAt,
        account.oidcSubject);
  }
}

package org.pemax.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What may be shown of an account.
 *
 * @param passwordSetByAdmin whether an admin may still know the password
 * @param oidcSubject who it is at the identity provider, if it logs in there
 */
public record AccountView(
    String username,
    String name,
    boolean admin,
    boolean active,
    Instant createdAt,
    boolean passwordSetByAdmin,
    @Nullable String oidcSubject) {

  static AccountView of(Account account) {
    return new AccountView(
        account.username,
        account.name,
        account.admin,
        account.active,
        account.createdAt,
        account.passwordSetByAdmin,
        account.oidcSubject);
  }
}

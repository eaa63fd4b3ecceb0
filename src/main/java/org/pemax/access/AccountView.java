package org.pemax.access;

import java.time.Instant;

/**
 * What may be shown of an account.
 *
 * @param passwordSetByAdmin whether an admin may still know the password
 */
public record AccountView(
    String username,
    String name,
    boolean admin,
    boolean active,
    Instant createdAt,
    boolean passwordSetByAdmin) {

  static AccountView of(Account account) {
    return new AccountView(
        account.username,
        account.name,
        account.admin,
        account.active,
        account.createdAt,
        account.passwordSetByAdmin);
  }
}

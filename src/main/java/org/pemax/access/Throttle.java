package org.pemax.access;

import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.pemax.platform.Sql;

/**
 * Counts wrong guesses at one name, whether or not it is an account's. The low limit holds for each
 * address, so that a stranger cannot easily lock the chair out. The high one holds over all
 * addresses and is not lifted by a success, so that a program that logs in all day does not give a
 * guesser fresh attempts.
 */
final class Throttle {
  static final int MINUTES = 15;
  private static final int IN_A_ROW = 5;
  private static final int IN_ALL = 50;
  private static final String WINDOW = "now() - interval '" + MINUTES + " minutes'";

  private final String subject;
  private final String address;
  private long inARow;
  private long inAll;

  /** Locks the count until the transaction ends, so that parallel guesses gain nothing. */
  Throttle(String name, String address) {
    this.subject = subjectOf(name);
    this.address = address;
    Sql.first(Object.class, "select 1 from pg_advisory_xact_lock(3, hashtext(?1))", subject);
    Object[] counts =
        Sql.first(
                Object[].class,
                "select count(*) filter (where address = ?2 and not forgiven) as here,"
                    + " count(*) as anywhere from login_failure where subject = ?1 and at > "
                    + WINDOW,
                subject,
                address)
            .orElseThrow();
    inARow = (Long) counts[0];
    inAll = (Long) counts[1];
  }

  static void clear(String name) {
    Sql.update("delete from login_failure where subject = ?1", subjectOf(name));
  }

  boolean blocked() {
    return inARow >= IN_A_ROW || inAll >= IN_ALL;
  }

  void failed() {
    Sql.update(
        "delete from login_failure where id in (select id from login_failure where at < "
            + WINDOW
            + " for update skip locked)");
    Sql.update(
        "insert into login_failure (subject, address, at) values (?1, ?2, now())",
        subject,
        address);
    inARow++;
    inAll++;
  }

  void succeeded() {
    if (inARow > 0) {
      Sql.update(
          "update login_failure set forgiven = true where subject = ?1 and address = ?2",
          subject,
          address);
    }
  }

  private static String subjectOf(String name) {
    return DigestUtils.sha256Hex(name.toLowerCase(Locale.ROOT));
  }
}

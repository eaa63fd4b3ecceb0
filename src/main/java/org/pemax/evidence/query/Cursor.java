package org.pemax.evidence.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import org.pemax.input.BadInputException;

/**
 * Where a page of entries ended.
 *
 * @param until the time of the newest entry when the first page was read. Reading a page adds an
 *     entry, so without this bound a reader might never reach the end.
 */
record Cursor(Instant at, String chain, long sequence, Instant until) {
  static final String REFUSAL = "after is not a value that next gave. Start at the first page.";

  static Cursor parse(String text) {
    try {
      String[] parts = new String(Base64.getUrlDecoder().decode(text), UTF_8).split(" ", -1);
      BadInputException.require(parts.length == 4 && parts[2].matches("[0-9]{1,18}"), REFUSAL);
      Cursor cursor =
          new Cursor(
              Instant.parse(parts[0]), parts[1], Long.parseLong(parts[2]), Instant.parse(parts[3]));
      BadInputException.require(
          Period.ALWAYS.holds(cursor.at) && Period.ALWAYS.holds(cursor.until), REFUSAL);
      return cursor;
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new BadInputException(REFUSAL, e);
    }
  }

  String text() {
    String plain = at + " " + chain + " " + sequence + " " + until;
    return Base64.getUrlEncoder().withoutPadding().encodeToString(plain.getBytes(UTF_8));
  }
}

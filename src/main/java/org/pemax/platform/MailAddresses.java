package org.pemax.platform;

import org.pemax.input.BadInputException;

/** Admits only addresses that are safe as they stand in a mail's envelope and headers. */
public final class MailAddresses {
  private static final String WORD = "[A-Za-z0-9_%+'&=#/-]+";
  private static final String ADDRESS =
      WORD + "(\\." + WORD + ")*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*";
  private static final int LONGEST = 254;

  private MailAddresses() {}

  /** The address without outer spaces; {@code what} names it in the refusal. */
  public static String checked(String text, String what) {
    String address = text.strip();
    BadInputException.require(
        address.length() <= LONGEST && address.matches(ADDRESS),
        what + " must be one plain address in ASCII, such as name@example.org.");
    return address;
  }
}

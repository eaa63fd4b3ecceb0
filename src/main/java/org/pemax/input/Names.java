package org.pemax.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The names that users type: how constants are spelled, and what a misspelling meant. */
public final class Names {
  private static final int LONGEST_QUOTED = 80;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Names() {}

  /** The public spelling of a constant: {@code LOG_RANK} is {@code log-rank}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with that public spelling; {@code what} names the setting in the refusal. */
  public static <E extends Enum<E>> E parse(Class<E> type, String text, String what) {
    for (E constant : type.getEnumConstants()) {
      if (of(constant).equals(text)) {
        return constant;
      }
    }
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
    // By edits alone, "peto" would be nearer to gehan than to peto-prentice.
    List<String> completions = known.stream().filter(name -> name.startsWith(text)).toList();
    String suggestion = suggest(text, completions.isEmpty() ? known : completions, known);
    throw new BadInputException(what + " cannot be " + quote(text) + ". " + suggestion);
  }

  /** A sentence that offers the nearest known name, and lists them all. */
  public static String suggest(String typed, Collection<String> known) {
    return suggest(typed, known, known);
  }

  private static String suggest(String typed, Collection<String> likely, Collection<String> known) {
    String lowered = shorten(typed).toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    return likely.stream()
        .min(Comparator.comparing(name -> distance.apply(lowered, name.toLowerCase(Locale.ROOT))))
        .map(name -> "Did you mean " + quote(name) + "? Known: " + String.join(", ", known) + ".")
        .orElse("None is known here.");
  }

  /** Users' text for a message: in quotes, on one line and of bounded length. */
  public static String quote(String text) {
    return '"' + oneLine(shorten(text)) + '"';
  }

  /** Without line breaks, or the control characters that a terminal would obey. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST_QUOTED ? text : text.substring(0, LONGEST_QUOTED) + "...";
  }
}

package org.pemax.evidence.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.platform.Texts;

/** A query's options as typed, in the API or in a form. A blank one is absent. */
public final class Options {
  static final int MOST_ROWS = 1000;
  private static final int USUAL_ROWS = 100;
  private static final int LONGEST = 300;

  private final Map<String, String> values = new TreeMap<>();

  public Options(Map<String, String> typed) {
    typed.forEach(
        (name, text) -> {
          if (!text.isBlank()) {
            values.put(name, text.strip());
          }
        });
  }

  public Options with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(name, value);
    return new Options(changed);
  }

  public Options without(String name) {
    return with(name, "");
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** The path with these options as its query. */
  public String address(String path) {
    return values.isEmpty()
        ? path
        : values.entrySet().stream()
            .map(option -> option.getKey() + "=" + URLEncoder.encode(option.getValue(), UTF_8))
            .collect(Collectors.joining("&", path + "?", ""));
  }

  public Optional<String> text(String name) {
    String text = values.get(name);
    BadInputException.require(
        text == null
            || (text.length() <= LONGEST && text.chars().noneMatch(Character::isISOControl)),
        name + " must be one line of at most " + LONGEST + " characters.");
    return Optional.ofNullable(text);
  }

  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    return text(name).map(text -> Names.parse(type, text, name));
  }

  @Nullable Integer number(String name) {
    String text = values.get(name);
    return text == null ? null : Texts.wholeNumber(text, name);
  }

  int limit() {
    Integer limit = number("limit");
    BadInputException.require(
        limit == null || (limit >= 1 && limit <= MOST_ROWS),
        "limit must be from 1 to " + MOST_ROWS + ".");
    return limit == null ? USUAL_ROWS : limit;
  }

  /** The filters, for the audit entry that records a sight. */
  Map<String, String> filters() {
    Map<String, String> filters = new TreeMap<>(values);
    // A trial's log does not name other trials, which a cursor can.
    filters.keySet().removeIf(name -> name.matches("after|limit|order|format|trial"));
    return filters;
  }
}

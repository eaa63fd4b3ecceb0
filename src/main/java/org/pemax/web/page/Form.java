package org.pemax.web.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pemax.platform.Texts;
import org.pemax.stats.data.CalendarTime;

/** What a form holds, as typed. A part of it, such as one row, has a prefix to its names. */
public final class Form {
  public static final Form EMPTY = of(Map.of());

  private static final int MOST_ROWS = 200;

  /** One line of a drop-down list. */
  public record Option(String value, String label, boolean selected) {}

  private final Map<String, String> values;
  private final String prefix;

  private Form(Map<String, String> values, String prefix) {
    this.values = values;
    this.prefix = prefix;
  }

  public static Form of(Map<String, String> values) {
    return new Form(Map.copyOf(values), "");
  }

  public Form with(String name, String value) {
    Map<String, String> more = new HashMap<>(values);
    more.put(fullName(name), value);
    return new Form(more, prefix);
  }

  public String fullName(String name) {
    return prefix + name;
  }

  /** Exactly as typed; empty if absent. */
  public String typed(String name) {
    return values.getOrDefault(fullName(name), "");
  }

  public String text(String name) {
    return typed(name).strip();
  }

  /** Null if blank. */
  public @Nullable String optional(String name) {
    return has(name) ? text(name) : null;
  }

  /** Whether a field is filled in, or a box ticked. */
  public boolean has(String name) {
    return !text(name).isEmpty();
  }

  public boolean holds(String name, String value) {
    return typed(name).equals(value);
  }

  /** {@code what} names the field in the refusal. */
  public int wholeNumber(String name, String what) {
    return Texts.wholeNumber(text(name), what);
  }

  /** Null if blank. */
  public @Nullable CalendarTime calendarTime(String name, String what) {
    return has(name) ? CalendarTime.parse(text(name), what) : null;
  }

  public Form part(Object name) {
    return new Form(values, prefix + name + ".");
  }

  /** The form that this is a part of. */
  Form whole() {
    return new Form(values, "");
  }

  /** Whether no field of this part is filled in. */
  public boolean blank() {
    return values.entrySet().stream()
        .noneMatch(field -> field.getKey().startsWith(prefix) && !field.getValue().isBlank());
  }

  /** The numbered parts up to the last that is filled in, then a spare one; at least so many. */
  public List<Form> rows(String name, int least) {
    Form table = part(name);
    int used = MOST_ROWS;
    while (used > 0 && table.part(used - 1).blank()) {
      used--;
    }
    return IntStream.range(0, Math.max(least, used + 1)).mapToObj(table::part).toList();
  }

  /** From {@code value=Label|value=Label}. A value that is not listed is kept as a further line. */
  public List<Option> options(String name, String listed) {
    List<Option> options = new ArrayList<>();
    for (String line : listed.split("\\|", -1)) {
      String[] sides = line.split("=", 2);
      options.add(new Option(sides[0], sides[1], holds(name, sides[0])));
    }
    if (has(name) && options.stream().noneMatch(Option::selected)) {
      options.add(new Option(typed(name), typed(name), true));
    }
    return options;
  }
}

package org.pemax.evidence.query;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.pemax.audit.Outcome;
import org.pemax.input.Names;

/**
 * Which audit entries are wanted, and in what order.
 *
 * @param columns the value that each named column must have
 */
record EntryFilter(Map<String, Object> columns, Period period, boolean newestFirst) {
  enum Order {
    OLDEST,
    NEWEST
  }

  static EntryFilter read(Options options) {
    Map<String, Object> columns = new LinkedHashMap<>();
    Integer look = options.number("look");
    if (look != null) {
      columns.put("look", look);
    }
    options.text("actor").ifPresent(name -> columns.put("actor", name.toLowerCase(Locale.ROOT)));
    options.text("action").ifPresent(name -> columns.put("action", name.toLowerCase(Locale.ROOT)));
    options
        .choice("outcome", Outcome.class)
        .ifPresent(one -> columns.put("outcome", Names.of(one)));
    Order order = options.choice("order", Order.class).orElse(Order.OLDEST);
    return new EntryFilter(columns, Period.read(options), order == Order.NEWEST);
  }
}

package org.pemax.web.page;

import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pemax.evidence.query.Listing;
import org.pemax.evidence.query.Options;
import org.pemax.input.BadInputException;

/** The filters of a list that comes in pages, as they were sent in the address. */
record SearchForm(Form form, Options options) {
  private static final String ROWS = "50";

  static SearchForm read(Views views, List<String> names) {
    Form form = views.queried();
    Map<String, String> typed = names.stream().collect(Collectors.toMap(name -> name, form::typed));
    return new SearchForm(form, new Options(typed).without("limit"));
  }

  /** The lines of a drop-down list of plain names, after one for no choice. */
  static String choices(String none, List<String> names) {
    return names.stream()
        .map(name -> "|" + name + "=" + name)
        .collect(Collectors.joining("", "=" + none, ""));
  }

  /** Shows a page of the list at {@code path}, or else what is wrong with the filters. */
  Response show(View page, String path, Function<Options, Listing<?>> search) {
    Options filters = options.without("after");
    page.filled(form)
        .with("here", path)
        .with("csv", filters.address(path + "/csv"))
        .with("first", options.has("after") ? filters.address(path) : "")
        .with("filtered", !filters.without("order").address("").isEmpty());
    try {
      Listing<?> found = search.apply(options.with("limit", ROWS));
      Options next = found.next();
      return page.with("rows", found.rows())
          .with("next", next == null ? "" : next.without("limit").address(path))
          .ok();
    } catch (BadInputException bad) {
      return page.with("rows", List.of()).with("next", "").refused(400, bad.getMessage());
    }
  }
}

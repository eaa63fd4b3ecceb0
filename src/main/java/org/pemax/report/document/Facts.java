package org.pemax.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named values, one a line. */
public final class Facts implements Block {
  private final List<Map.Entry<String, String>> lines = new ArrayList<>();

  /** A null value adds no line. */
  public Facts add(String name, @Nullable Object value) {
    if (value != null) {
      lines.add(Map.entry(name, value.toString()));
    }
    return this;
  }

  boolean isShort() {
    return lines.size() <= Table.SHORT;
  }

  @Override
  public void write(Markup out) {
    out.open("table", "class", isShort() ? "facts together" : "facts").open("tbody");
    for (Map.Entry<String, String> line : lines) {
      out.open("tr").element("th", line.getKey(), "scope", "row");
      out.element("td", line.getValue()).close();
    }
    out.close().close();
  }
}

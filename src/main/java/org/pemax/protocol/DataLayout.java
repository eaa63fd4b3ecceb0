package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Field;
import org.pemax.stats.data.TimeScale;
import org.pemax.stats.data.TimeUnit;

/**
 * The protocol's settings for reading a data file.
 *
 * @param endpoint an ADaM PARAMCD
 * @param columns our name for a column, to the file's
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record DataLayout(
    Arms arms,
    TimeUnit timeUnit,
    boolean countEntryDay,
    @Nullable String endpoint,
    Map<String, String> columns) {

  static final List<String> FIELDS =
      List.of("arms", "timeUnit", "countEntryDay", "endpoint", "columns");

  /** From the protocol's own object, whose other fields are not looked at. */
  static DataLayout read(Field protocol) {
    return new DataLayout(
        protocol.optional("arms").map(Arms::read).orElse(Arms.DEFAULT),
        protocol.choice("timeUnit", TimeUnit.DAYS),
        protocol.flag("countEntryDay", false),
        protocol.optional("endpoint").map(Field::text).orElse(null),
        protocol.optional("columns").map(columns -> columns.map(Field::text)).orElse(Map.of()));
  }

  public TimeScale scale() {
    return new TimeScale(timeUnit, countEntryDay);
  }
}

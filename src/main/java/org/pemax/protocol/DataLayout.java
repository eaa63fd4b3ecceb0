package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Field;
import org.pemax.stats.data.TimeScale;
import org.pemax.stats.data.TimeUnit;

/**
 * The protocol's settings for reading a data file. Those that may be null are needed only for a
 * file that can be read in two ways.
 *
 * @param endpoint an ADaM PARAMCD
 * @param columns our name for a column, to the file's
 * @param sheet the name of a workbook's sheet
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record DataLayout(
    Arms arms,
    TimeUnit timeUnit,
    boolean countEntryDay,
    @Nullable String endpoint,
    Map<String, String> columns,
    @Nullable EventCodes eventCodes,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark,
    @Nullable String sheet) {

  static final List<String> FIELDS =
      List.of(
          "arms",
          "timeUnit",
          "countEntryDay",
          "endpoint",
          "columns",
          "eventCodes",
          "dateOrder",
          "decimalMark",
          "sheet");

  /** Those that start with an arm are for files with one row a pair. */
  private static final List<String> COLUMNS =
      List.of(
          ("pair member arm entry time end event withdrawn endpoint"
                  + " treatmentMember treatmentEntry treatmentTime treatmentEnd treatmentEvent"
                  + " controlMember controlEntry controlTime controlEnd controlEvent")
              .split(" "));

  /** How to read 03/04/2021. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  /** How to read 1,387 and 1.387. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** From the protocol's own object, whose other fields are not looked at. */
  static DataLayout read(Field protocol) {
    return new DataLayout(
        protocol.optional("arms").map(Arms::read).orElse(Arms.DEFAULT),
        protocol.choice("timeUnit", TimeUnit.DAYS),
        protocol.flag("countEntryDay", false),
        protocol.optional("endpoint").map(Field::text).orElse(null),
        protocol
            .optional("columns")
            .map(columns -> columns.allowing(COLUMNS).map(Field::text))
            .orElse(Map.of()),
        protocol.optional("eventCodes").map(EventCodes::read).orElse(null),
        protocol.optional("dateOrder").map(order -> order.choice(DateOrder.class)).orElse(null),
        protocol.optional("decimalMark").map(mark -> mark.choice(DecimalMark.class)).orElse(null),
        protocol.optional("sheet").map(Field::text).orElse(null));
  }

  public TimeScale scale() {
    return new TimeScale(timeUnit, countEntryDay);
  }
}

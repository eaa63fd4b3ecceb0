package org.pemax.ingest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.protocol.EventCodes;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;

/** Turns one member's cells into a member, or into a fault for each cell that is wrong. */
final class MemberReader {
  private final MemberColumns columns;
  private final List<String> header;
  private final Context context;
  private final @Nullable EventColumn events;
  private final Labels<Boolean> yesAndNo = Labels.yesAndNo();

  /** Refilled for each row: the collector copies it. */
  private final Map<String, String> covariates = new LinkedHashMap<>();

  private String[] cells = new String[0];
  private int row;
  private boolean faulty;

  /** What the readers of one file share. */
  record Context(
      Values values,
      RowFilter filter,
      FollowUpCheck followUp,
      MemberCollector collector,
      Findings findings) {}

  private interface CellReader<T> {
    T read(String cell, int column) throws BadCellException;
  }

  MemberReader(
      MemberColumns columns, List<String> header, @Nullable EventCodes codes, Context context) {
    this.columns = columns;
    this.header = header;
    this.context = context;
    events =
        columns.has(Role.EVENT) ? new EventColumn(header.get(columns.of(Role.EVENT)), codes) : null;
  }

  /** Whether a row of a pair has no outcome for this member, as in an incomplete pair. */
  boolean isAbsent(String[] rowCells) {
    cells = rowCells;
    return columns.arm() != null && !filled(Role.TIME) && !filled(Role.EVENT) && !filled(Role.END);
  }

  void read(String[] rowCells, int rowNumber) {
    cells = rowCells;
    row = rowNumber;
    faulty = false;
    boolean withdrawn =
        filled(Role.WITHDRAWN) && Boolean.TRUE.equals(value(Role.WITHDRAWN, this::withdrawal));
    String pair = value(Role.PAIR, MemberReader::id);
    Arm arm = columns.arm();
    if (arm == null && !(withdrawn && columns.has(Role.MEMBER))) {
      arm = value(Role.ARM, (cell, column) -> context.filter.arm(cell));
    }
    String name = arm == Arm.TREATMENT ? "treatment" : "control";
    String member = columns.has(Role.MEMBER) ? value(Role.MEMBER, MemberReader::id) : name;
    if (withdrawn) {
      if (!faulty && pair != null && member != null) {
        context.collector.withdraw(new MemberKey(pair, member), row);
      }
      return;
    }
    CalendarTime entry =
        filled(Role.ENTRY) ? value(Role.ENTRY, context.values::calendarTime) : null;
    Double time = followUp(entry);
    Boolean event = value(Role.EVENT, (cell, column) -> Objects.requireNonNull(events).read(cell));
    if (!faulty && pair != null && member != null && arm != null && time != null && event != null) {
      columns
          .covariates()
          .forEach(
              (covariate, column) ->
                  covariates.put(covariate, context.values.covariate(cells[column], column)));
      context.collector.add(new Member(pair, member, arm, entry, time, event, covariates), row);
    }
  }

  private @Nullable Double followUp(@Nullable CalendarTime entry) {
    FollowUpCheck check = context.followUp;
    if (!filled(Role.TIME)
        && (filled(Role.END) || (columns.has(Role.END) && !columns.has(Role.TIME)))) {
      if (entry == null) {
        if (!filled(Role.ENTRY)) {
          missing(columns.has(Role.ENTRY) ? Role.ENTRY : Role.TIME);
        }
        return null;
      }
      return value(
          Role.END,
          (cell, column) -> check.between(entry, context.values.calendarTime(cell, column)));
    }
    Double time = value(Role.TIME, context.values::time);
    if (time != null && entry != null && filled(Role.END)) {
      try {
        int column = columns.of(Role.END);
        check.compare(time, entry, context.values.calendarTime(cells[column], column), row);
      } catch (BadCellException e) {
        fault(e, Role.END);
      }
    }
    return time;
  }

  private boolean withdrawal(String cell, int column) throws BadCellException {
    Boolean withdrawn = yesAndNo.find(cell);
    if (withdrawn == null) {
      throw new BadCellException(
          Names.quote(cell) + " is not yes or no.",
          "Write yes only to take the member out of the data altogether.");
    }
    return withdrawn;
  }

  private static String id(String cell, int column) throws BadCellException {
    if (cell.startsWith("#") && (cell.endsWith("!") || cell.endsWith("?") || cell.endsWith("##"))) {
      throw new BadCellException(
          Names.quote(cell) + " is a spreadsheet's error, not an id.", "Mend the cell.");
    } else if (cell.indexOf("E+") > 0 && cell.matches("\\d[.,]\\d{1,5}E\\+\\d\\d")) {
      throw new BadCellException(
          Names.quote(cell) + " is an id that a spreadsheet has rounded.",
          "Export the column as text.");
    }
    return cell;
  }

  private boolean filled(Role role) {
    int column = columns.of(role);
    return column != MemberColumns.ABSENT && !Cells.isMissing(cells[column]);
  }

  /** Null, and a fault, if the cell is missing or wrong. */
  private <T> @Nullable T value(Role role, CellReader<T> reader) {
    if (!filled(role)) {
      missing(role);
      return null;
    }
    try {
      return reader.read(cells[columns.of(role)], columns.of(role));
    } catch (BadCellException e) {
      fault(e, role);
      return null;
    }
  }

  private void missing(Role role) {
    fault(
        new BadCellException(
            "The " + Names.of(role) + " is missing.", "Fill it in, or remove the row."),
        role);
  }

  private void fault(BadCellException fault, Role role) {
    faulty = true;
    context.findings.fault(
        fault.at(row, columns.has(role) ? header.get(columns.of(role)) : Names.of(role)));
  }
}

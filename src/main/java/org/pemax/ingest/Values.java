package org.pemax.ingest;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout.DateOrder;
import org.pemax.protocol.DataLayout.DecimalMark;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;

/** Reads times, dates and covariates from their cells. */
final class Values {
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2199;

  /** The year 2047 for SAS. A larger count is likelier a spreadsheet's, which starts in 1900. */
  private static final int LAST_SAS_DAY = 32_000;

  private final Table table;
  private final ColumnPlan plan;
  private final Conventions conventions;
  private final Findings findings;
  private final Set<Integer> namedAsDates = new HashSet<>();
  private final List<Categories> categories;

  Values(Table table, ColumnPlan plan, Conventions conventions, Findings findings) {
    this.table = table;
    this.plan = plan;
    this.conventions = conventions;
    this.findings = findings;
    categories = plan.header().stream().map(unused -> new Categories()).toList();
    for (int column : plan.columns(Role.ENTRY, Role.END)) {
      if (ColumnNames.key(plan.header().get(column)).matches(".*(date.*|dtm?)")) {
        namedAsDates.add(column);
      }
    }
  }

  double time(String cell, int column) throws BadCellException {
    String plain = number(cell, column);
    if (plain == null) {
      throw new BadCellException(
          Names.quote(cell) + " is not a number.",
          "Give the follow-up as a number alone, in the trial's unit.");
    }
    double time = NumberText.value(plain);
    if (time < 0 || time > Member.LONGEST_TIME) {
      throw new BadCellException(
          Names.quote(cell) + (time < 0 ? " is negative." : " is too large."),
          "Give the follow-up since entry, from 0 to 1e15.");
    }
    return time;
  }

  CalendarTime calendarTime(String cell, int column) throws BadCellException {
    DateText written = DateText.parse(cell);
    if (written != null) {
      return date(written, cell, column);
    }
    String plain = number(cell, column);
    if (plain == null) {
      throw DateText.refusal(cell);
    }
    double value = NumberText.value(plain);
    int whole = (int) value;
    if (value == whole && whole / 10_000 >= 1900 && whole / 10_000 <= LAST_YEAR) {
      return date(new DateText(whole / 10_000, whole / 100 % 100, whole % 100, true), cell, column);
    } else if (namedAsDates.contains(column)) {
      if (plan.adam() && value == whole && Math.abs(value) <= LAST_SAS_DAY) {
        findings.note("ADaM dates given as numbers were counted from 1960-01-01, as SAS does.");
        return CalendarTime.of(SasValues.FIRST_DAY.plusDays(whole));
      }
      throw new BadCellException(
          "This column of dates holds a bare number, and spreadsheets, SAS and R count days from different years.",
          "Format the column as dates; or, if these are times in the trial's unit, rename it.");
    } else if (table.hasUnknownFormat(column)) {
      throw new BadCellException(
          "The variable has a SAS format that pemax does not know, so its numbers may be dates.",
          "Give it the format DATE9., or none if it holds times in the trial's unit.");
    } else if (Math.abs(value) > Member.LONGEST_TIME) {
      throw new BadCellException(
          Names.quote(cell) + " is too large.", "Give a number up to 1e15, or a date.");
    }
    return CalendarTime.of(value);
  }

  /** One spelling for a value, whichever program wrote it; empty if it is missing. */
  String covariate(String cell, int column) {
    if (Cells.isMissing(cell)) {
      categories.get(column).seeMissing(cell);
      return "";
    } else if (conventions.isAmbiguous(cell)) {
      return conventions
          .decimalMark(column)
          .map(mark -> NumberText.canonical(NumberText.resolve(cell, mark)))
          .orElse(cell);
    }
    String plain = NumberText.plain(cell);
    if (plain != null) {
      return NumberText.canonical(plain);
    }
    DateText written = DateText.parse(cell);
    if (written != null) {
      return order(written, column).map(written::in).map(LocalDate::toString).orElse(cell);
    }
    if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
      return cell.toLowerCase(Locale.ROOT);
    }
    categories.get(column).see(cell);
    return cell;
  }

  void finish() {
    for (int column = 0; column < categories.size(); column++) {
      categories.get(column).note(plan.header().get(column), findings);
    }
  }

  private @Nullable String number(String cell, int column) throws BadCellException {
    if (!conventions.isAmbiguous(cell)) {
      return NumberText.plain(cell);
    }
    Optional<DecimalMark> mark = conventions.decimalMark(column);
    if (mark.isEmpty()) {
      throw new BadCellException(
          "A number such as 1"
              + cell.charAt(cell.length() - 4)
              + "234 is ambiguous: its mark may be a decimal one, or separate thousands.",
          "Set \"decimalMark\" in the protocol to \"point\" or \"comma\".");
    }
    return NumberText.resolve(cell, mark.get());
  }

  private Optional<DateOrder> order(DateText written, int column) {
    boolean exists =
        written.needsOrder()
            && (written.in(DateOrder.DAY_FIRST) != null
                || written.in(DateOrder.MONTH_FIRST) != null);
    return exists ? conventions.dateOrder(column) : Optional.of(DateOrder.MONTH_FIRST);
  }

  private CalendarTime date(DateText written, String cell, int column) throws BadCellException {
    DateOrder order = order(written, column).orElseThrow();
    LocalDate date = written.in(order);
    if (date == null) {
      throw new BadCellException(
          Names.quote(cell)
              + " is not a date"
              + (written.provenOrder() == null ? "." : " when read " + Names.of(order) + "."),
          "Correct it; the safest form is 2021-03-04.");
    } else if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
      throw new BadCellException(
          Names.quote(cell) + " lies outside the years 1800 to 2199.",
          "Give the real date, not a placeholder.");
    }
    return CalendarTime.of(date);
  }
}

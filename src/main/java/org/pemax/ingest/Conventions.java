package org.pemax.ingest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout;
import org.pemax.protocol.DataLayout.DateOrder;
import org.pemax.protocol.DataLayout.DecimalMark;

/** Settles a file's decimal mark and date order: by the protocol, else by proof in the file. */
final class Conventions {
  private final DataLayout layout;
  private final ColumnPlan plan;
  private final Formats.Opener file;
  private final boolean pointMayGroup;
  private final Findings findings;
  private final Map<Integer, Optional<DecimalMark>> marks = new HashMap<>();
  private final Map<Integer, Optional<DateOrder>> orders = new HashMap<>();
  private @Nullable Survey survey;

  Conventions(
      DataLayout layout,
      ColumnPlan plan,
      Formats.Opener file,
      boolean pointMayGroup,
      Findings findings) {
    this.layout = layout;
    this.plan = plan;
    this.file = file;
    this.pointMayGroup = pointMayGroup;
    this.findings = findings;
  }

  /** Whether this table could mean the text in two ways. */
  boolean isAmbiguous(String text) {
    return NumberText.isAmbiguous(text) && (pointMayGroup || text.indexOf(',') >= 0);
  }

  Optional<DecimalMark> decimalMark(int column) {
    return layout.decimalMark() != null
        ? Optional.of(layout.decimalMark())
        : marks.computeIfAbsent(column, this::provenMark);
  }

  Optional<DateOrder> dateOrder(int column) {
    return layout.dateOrder() != null
        ? Optional.of(layout.dateOrder())
        : orders.computeIfAbsent(column, this::provenOrder);
  }

  private Optional<DecimalMark> provenMark(int column) {
    Set<DecimalMark> proven = survey().marks(column);
    if (proven.isEmpty()) {
      proven = survey().allMarks();
      // Among commas, "1,2" in another column is as likely a list as a number.
      if (!pointMayGroup && proven.contains(DecimalMark.COMMA)) {
        return Optional.empty();
      }
    }
    if (proven.size() != 1) {
      return Optional.empty();
    }
    DecimalMark mark = proven.iterator().next();
    findings.note(
        "The decimal mark of %s was taken to be the %s, as other numbers show."
            .formatted(Names.quote(plan.header().get(column)), Names.of(mark)));
    return Optional.of(mark);
  }

  private Optional<DateOrder> provenOrder(int column) {
    Set<Integer> followUp = plan.columns(Role.ENTRY, Role.END);
    boolean essential = followUp.contains(column);
    Map<DateOrder, Integer> proven = survey().orders(Set.of(column));
    if (essential || proven.isEmpty()) {
      proven = survey().orders(followUp);
    }
    if (proven.size() == 1) {
      DateOrder order = proven.keySet().iterator().next();
      findings.note(
          "Dates were read %s, as row %s shows.".formatted(Names.of(order), proven.get(order)));
      return Optional.of(order);
    } else if (!essential) {
      return Optional.empty();
    }
    String name = plan.header().get(column);
    throw new BadDataException(
        proven.isEmpty()
            ? new Fault(
                null,
                name,
                "The dates are ambiguous: every one fits both day-first and month-first.",
                "Set \"dateOrder\" in the protocol to \"day-first\" or \"month-first\", or write dates as 2021-03-04.")
            : new Fault(
                null,
                name,
                "The dates are in two orders: day-first in row %s and month-first in row %s."
                    .formatted(proven.get(DateOrder.DAY_FIRST), proven.get(DateOrder.MONTH_FIRST)),
                "Write them all in one way; with \"dateOrder\" in the protocol, the rows that do not fit are listed."));
  }

  private Survey survey() {
    if (survey == null) {
      try {
        survey = new Survey(file.open(new Findings()), plan.columns(Role.PAIR, Role.MEMBER));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return survey;
  }
}

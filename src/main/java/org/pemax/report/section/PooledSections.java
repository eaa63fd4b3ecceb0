package org.pemax.report.section;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.protocol.Information;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.report.chart.AccrualChart;
import org.pemax.report.document.Block;
import org.pemax.report.document.Facts;
import org.pemax.report.document.Section;
import org.pemax.report.summary.Accrual;
import org.pemax.report.summary.Pairs;
import org.pemax.report.summary.PooledLook;
import org.pemax.report.summary.Recording;
import org.pemax.report.summary.Spread;
import org.pemax.report.summary.Words;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.TimeUnit;

/** The sections that anyone in the trial may read. */
public record PooledSections(PooledLook look) {
  public Section progress() {
    Information information = look.protocol().information();
    Integer planned = information == null ? null : information.events();
    Pairs pairs = look.pairs();
    String events = Figures.count(look.cohort().events(), "event");
    return new Section(
        "progress",
        "Information reached",
        Block.lead(
            "%s: %s among %s, %s of the planned information."
                .formatted(
                    look.position(),
                    events,
                    Figures.count(look.cohort().members(), "member"),
                    Words.percent(look.informationFraction()))),
        new Facts()
            .add(
                "Events",
                look.cohort().events() + (planned == null ? "" : " of " + planned + " planned"))
            .add("Information fraction", Figures.fixed(look.informationFraction(), 3))
            .add("Members entered", look.cohort().members())
            .add("Pairs or sets entered", pairs.total())
            .add("Complete pairs (two members)", Words.share(pairs.complete(), pairs.total()))
            .add("With one member only", Words.share(pairs.single(), pairs.total()))
            .add(
                "Sets of three or more",
                pairs.larger() == 0 ? null : Words.share(pairs.larger(), pairs.total())));
  }

  public Section accrual() {
    Accrual accrual = look.accrual();
    String absent =
        look.cohort().members() == 0
            ? "No member had entered by the cut-off."
            : "The data give no entry times, so accrual over calendar time cannot be shown.";
    return new Section(
        "accrual",
        "Accrual",
        accrual == null ? Block.paragraph(absent) : AccrualChart.of(accrual, look.protocol()));
  }

  public Section followUp() {
    return GroupSections.followUp(List.of(GroupSections.ALL), List.of(look.cohort()), unit());
  }

  public Section baseline() {
    return GroupSections.baseline(
        List.of(GroupSections.ALL), look.baseline().stream().map(List::of).toList());
  }

  public Section currency() {
    Facts facts =
        new Facts()
            .add(
                "Cut-off",
                Objects.requireNonNullElse(look.cutoff(), "none: all follow-up is used"));
    Recording recording = look.recording();
    if (recording == null) {
      facts.add("Source", "a data file, taken as complete");
    } else {
      facts
          .add("Data declared complete through", recording.completeThrough())
          .add("Data version", recording.dataVersion())
          // The day alone, since the time that a look takes can depend on its result.
          .add("Look recorded", LocalDate.ofInstant(recording.at(), ZoneOffset.UTC));
    }
    Accrual accrual = look.accrual();
    if (accrual == null) {
      return new Section("currency", "Data currency", facts);
    }
    Spread shortfall = accrual.shortfall();
    int eventFree = accrual.followedToCutoff() + shortfall.count();
    CalendarTime lastEvent = accrual.lastEvent();
    facts
        .add(
            "First and latest entry",
            Words.calendar(accrual.firstEntry()) + " and " + Words.calendar(accrual.lastEntry()))
        .add("Latest event", lastEvent == null ? "none" : Words.calendar(lastEvent))
        .add(
            "Event-free, followed to the cut-off",
            Words.share(accrual.followedToCutoff(), eventFree))
        .add("Event-free, last seen before it", Words.share(shortfall.count(), eventFree))
        .add(
            "Their " + Names.of(unit()) + " since last seen",
            shortfall.count() == 0 ? null : "median (quartiles) " + shortfall.quartiles());
    return new Section(
        "currency",
        "Data currency",
        facts,
        Block.note(
            "The data do not say whether a member last seen before the cut-off is lost, has"
                + " completed follow-up, or is between visits."));
  }

  public Section protocol() {
    Recording recording = look.recording();
    return summary(look.protocol(), recording == null ? null : recording.protocolVersion());
  }

  /** A protocol in words, which needs no look. */
  public static Section summary(Protocol protocol, @Nullable Integer version) {
    TimeUnit unit = protocol.layout().timeUnit();
    Facts facts =
        new Facts()
            .add("Protocol version", version)
            .add("Endpoint", protocol.layout().endpoint())
            .add(
                "Type I error (alpha)",
                Figures.plain(protocol.alpha()) + ", " + Words.sides(protocol))
            .add("Spending function", protocol.spending().describe())
            .add("Planned information", ProtocolWords.information(protocol))
            .add("Monitored", ProtocolWords.monitored(protocol))
            .add("Futility rule", ProtocolWords.futility(protocol))
            .add(
                "Pairing",
                protocol.paired() ? "accounted for" : "ignored: every member is its own unit")
            .add("Unit of time", Names.of(unit));
    if (protocol.looks().isEmpty()) {
      facts.add("Looks", "one final look at all the data");
    }
    for (int i = 0; i < protocol.looks().size(); i++) {
      PlannedLook planned = protocol.looks().get(i);
      facts.add(
          "Look " + (i + 1),
          planned.describe(unit) + (planned.unplanned() ? " (added during the trial)" : ""));
    }
    return new Section("protocol", "Protocol summary", facts);
  }

  private TimeUnit unit() {
    return look.protocol().layout().timeUnit();
  }
}

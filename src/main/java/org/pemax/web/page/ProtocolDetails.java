package org.pemax.web.page;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout;
import org.pemax.protocol.EventCodes;
import org.pemax.protocol.Hazards;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Scenario;
import org.pemax.report.document.Facts;
import org.pemax.report.document.Section;
import org.pemax.report.summary.Words;
import org.pemax.stats.method.MethodRequest;

/** The settings that a report's summary leaves out, and that the lock fixes all the same. */
final class ProtocolDetails {
  private ProtocolDetails() {}

  static Section of(Protocol protocol) {
    DataLayout layout = protocol.layout();
    EventCodes codes = layout.eventCodes();
    boolean automatic = protocol.schedule() == Protocol.Scheduling.AUTOMATIC;
    Facts facts =
        new Facts()
            .add("Treatment arm", "labelled " + Names.quote(layout.arms().treatment()))
            .add("Control arm", "labelled " + Names.quote(layout.arms().control()))
            .add("Arms left out", listed(layout.arms().ignore()))
            .add("Codes for an event", codes == null ? null : listed(codes.event()))
            .add("Codes for censoring", codes == null ? null : listed(codes.censored()))
            .add("Day of entry", layout.countEntryDay() ? "counts as follow-up" : null)
            .add(
                "Columns",
                lines(
                    new TreeMap<>(layout.columns())
                        .entrySet().stream().map(ProtocolDetails::column).toList()))
            .add("A look that is due", automatic ? "runs by itself" : "waits for the statistician")
            .add("Skewness", protocol.skewCorrection() ? "corrected for" : null)
            .add("Design", protocol.design() == null ? null : design(protocol.design(), layout))
            .add(
                "Supportive analyses",
                lines(protocol.supportive().stream().map(MethodRequest::title).toList()));
    return new Section("details", "Further settings", facts);
  }

  private static String design(Scenario design, DataLayout layout) {
    Hazards hazards = design.hazards();
    return "%s entering over %s; hazard %s under treatment and %s under control%s"
        .formatted(
            Figures.count(design.pairs(), design.controls() == 1 ? "pair" : "matched set"),
            Words.time(design.accrual().duration(), layout.timeUnit()),
            numbers(hazards.treatment(), " then "),
            numbers(hazards.control(), " then "),
            hazards.changePoints().isEmpty()
                ? ""
                : ", changing at " + numbers(hazards.changePoints(), " and "));
  }

  private static String column(Map.Entry<String, String> column) {
    return column.getKey() + " from " + Names.quote(column.getValue());
  }

  private static String numbers(List<Double> values, String between) {
    return values.stream().map(Figures::plain).collect(Collectors.joining(between));
  }

  private static @Nullable String listed(List<String> labels) {
    return labels.isEmpty() ? null : Words.list(labels.stream().map(Names::quote).toList());
  }

  private static @Nullable String lines(List<String> lines) {
    return lines.isEmpty() ? null : String.join("\n", lines);
  }
}

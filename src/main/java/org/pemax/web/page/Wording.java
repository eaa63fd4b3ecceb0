package org.pemax.web.page;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pemax.input.Figures;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.protocol.Protocol;
import org.pemax.report.document.Section;
import org.pemax.report.summary.Words;
import org.pemax.trial.data.ChangeCounts;
import org.pemax.trial.plan.AlphaPreview;

/** How templates print values: {@code role.label}, {@code savedAt.moment}. */
@TemplateExtension
final class Wording {
  private Wording() {}

  /** A constant as the API spells it. */
  static String code(Enum<?> constant) {
    return Names.of(constant);
  }

  static String label(Enum<?> constant) {
    return Words.capital(Names.of(constant).replace('-', ' '));
  }

  static String moment(Instant at) {
    return Words.moment(at);
  }

  static String percent(Double share) {
    return Words.percent(share);
  }

  static String probability(Double value) {
    return Figures.probability(value);
  }

  static Section details(Protocol protocol) {
    return ProtocolDetails.of(protocol);
  }

  static boolean anyAssumed(AlphaPreview preview) {
    return preview.looks().stream().anyMatch(AlphaPreview.Row::assumed);
  }

  /** Only the kinds of change that happened. */
  static String inWords(ChangeCounts counts) {
    String changes =
        Stream.of(
                Map.entry(" added", counts.added()),
                Map.entry(" followed up further", counts.extended()),
                Map.entry(" corrected", counts.corrected()),
                Map.entry(" withdrawn", counts.withdrawn()),
                Map.entry(" not in this upload, and kept", counts.missing()))
            .filter(kind -> kind.getValue() > 0)
            .map(kind -> kind.getValue() + kind.getKey())
            .collect(Collectors.joining("; "));
    return changes.isEmpty() ? "No member changed" : changes;
  }

  static String asJson(Object value) {
    return Json.writeIndented(value);
  }

  /** A statistic or a boundary. */
  static String score(Double value) {
    return Figures.fixed(value, 3);
  }
}

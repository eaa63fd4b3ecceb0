package org.pemax.web.page;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import org.pemax.input.Figures;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.report.summary.Words;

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

  static String asJson(Object value) {
    return Json.writeIndented(value);
  }
}

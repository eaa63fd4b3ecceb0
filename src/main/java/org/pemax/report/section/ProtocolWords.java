package org.pemax.report.section;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.protocol.Futility;
import org.pemax.protocol.Information;
import org.pemax.protocol.Protocol;
import org.pemax.report.summary.Words;

/** A protocol's settings as phrases. None names an arm. */
final class ProtocolWords {
  private ProtocolWords() {}

  /** Null if the protocol has no such rule. */
  static @Nullable String futility(Protocol protocol) {
    Futility rule = protocol.futility();
    return rule == null
        ? null
        : "not binding; met when conditional power under the %s is below %s, from an information fraction of %s"
            .formatted(
                rule.under() == Futility.Effect.DESIGN ? "design effect" : "current trend",
                Figures.plain(rule.below()),
                Figures.plain(rule.fromFraction()));
  }

  static String information(Protocol protocol) {
    Information information = protocol.information();
    if (information == null) {
      return "all the data";
    }
    Information.Calendar calendar = information.calendar();
    return calendar == null
        ? information.events() + " events"
        : "calendar time from " + calendar.start() + " to " + calendar.end();
  }

  /** Such as "the largest of |z| for PWLR and |z| for PWKM". */
  static String monitored(Protocol protocol) {
    String z = protocol.sides() == 1 ? "z" : "|z|";
    List<String> terms = new ArrayList<>();
    for (int s = 0; s < protocol.statistics().size(); s++) {
      String weight =
          protocol.combination().isEmpty()
              ? ""
              : Figures.plain(protocol.combination().get(s)) + " × ";
      terms.add(weight + z + " of " + protocol.statistics().get(s).label());
    }
    if (terms.size() == 1) {
      return terms.get(0);
    }
    return protocol.combination().isEmpty()
        ? "the maximum of " + Words.list(terms) + (protocol.paired() ? " (PEMAX)" : " (EMAX)")
        : "the sum " + String.join(" + ", terms);
  }
}

package org.pemax.web.page.planning;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pemax.planning.KeptChecks;
import org.pemax.planning.ProtocolCheck;
import org.pemax.report.document.Block;
import org.pemax.report.section.SimulationSection;
import org.pemax.report.summary.SimulationSummary;
import org.pemax.simulation.SimulationResult;

/** A kept check, in the words and blocks that pages show. */
public record CheckView(KeptChecks.Kept kept) {
  /** The newest first. */
  public static List<CheckView> all(KeptChecks checks, String trialId) {
    return checks.of(trialId).stream().map(CheckView::new).toList();
  }

  public ProtocolCheck.Content content() {
    return kept.content();
  }

  public String typeOneError() {
    return rate(content().result().typeOneError());
  }

  /** Empty if the scenario has no effect. */
  public String power() {
    SimulationResult power = content().result().power();
    return power == null ? "" : rate(power);
  }

  public boolean underDesign() {
    return kept.design().scenario().equals(kept.design().protocol().design());
  }

  public List<String> warnings() {
    return Stream.of(content().result().typeOneError(), content().result().power())
        .filter(Objects::nonNull)
        .flatMap(result -> result.warnings().stream())
        .distinct()
        .toList();
  }

  public List<Block> results() {
    return SimulationSection.of(kept.design(), content().result());
  }

  private static String rate(SimulationResult result) {
    return SimulationSummary.rate(result.methods().get(0).rejection());
  }
}

package org.pemax.report.section;

import java.util.ArrayList;
import java.util.List;
import org.pemax.engine.LookResult;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.protocol.Protocol;
import org.pemax.report.document.Block;
import org.pemax.report.document.Section;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.Words;
import org.pemax.stats.boundary.BoundaryMethod;
import org.pemax.stats.data.TimeUnit;
import org.pemax.stats.spending.Basis;
import org.pemax.stats.statistic.FixedTime;
import org.pemax.stats.statistic.KaplanMeier;
import org.pemax.stats.statistic.LogRank;
import org.pemax.stats.statistic.LogRankWeight;
import org.pemax.stats.statistic.Statistic;

/** The statistical methods, written from the protocol in force at the look. */
public final class MethodsSection {
  private MethodsSection() {}

  public static Section of(ClosedLook look) {
    Protocol protocol = look.protocol();
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.paragraph(statistics(look) + " " + covariance(protocol)));
    blocks.add(Block.paragraph(spending(protocol) + " " + boundaries(protocol, look.result())));
    if (!look.arms().coded() && protocol.sides() == 2) {
      String armA = look.arms().name(ArmNames.armA(look.results().get(0)));
      blocks.add(Block.note("In the coded version of this report, Arm A is " + armA + "."));
    }
    return new Section("methods", "Methods", blocks);
  }

  private static String statistics(ClosedLook look) {
    Protocol protocol = look.protocol();
    List<String> described =
        protocol.statistics().stream()
            .map(statistic -> statistic.label() + ", " + describe(statistic, look.unit()))
            .toList();
    return ("Each look uses the members entered by its cut-off, with follow-up censored there. The"
            + " arms are compared by %s. Each statistic is divided by its standard error to give z,"
            + " which is positive when it favours %s. The monitored value is %s.")
        .formatted(
            String.join("; and by ", described),
            look.arms().firstName(),
            ProtocolWords.monitored(protocol));
  }

  static String describe(Statistic statistic, TimeUnit unit) {
    if (statistic instanceof KaplanMeier curves) {
      Double horizon = curves.horizon();
      return "a weighted Kaplan-Meier statistic with the %s weight, taken over the time for which each arm has at least %s at risk%s"
          .formatted(
              Names.of(curves.weight()),
              Figures.count(curves.minAtRisk(), "member"),
              horizon == null ? "" : " and at most " + Words.time(horizon, unit));
    }
    if (statistic instanceof FixedTime fixed) {
      return "the difference between the Kaplan-Meier curves at %s on the %s scale%s"
          .formatted(
              Words.time(fixed.time(), unit),
              Names.of(fixed.transform()),
              clause("stratified by", fixed.strata()));
    }
    LogRank ranks = (LogRank) statistic;
    Double horizon = ranks.horizon();
    return (ranks.weight() == LogRankWeight.LOG_RANK
            ? "a log-rank statistic"
            : "a log-rank statistic with the " + Names.of(ranks.weight()) + " weight")
        + (horizon == null ? "" : ", up to " + Words.time(horizon, unit))
        + clause("stratified by", ranks.strata())
        + clause("adjusted by a Cox model for", ranks.covariates());
  }

  private static String clause(String lead, List<String> columns) {
    return columns.isEmpty() ? "" : ", " + lead + " " + Words.list(columns);
  }

  private static String covariance(Protocol protocol) {
    String estimator =
        switch (protocol.covariance()) {
          case INFLUENCE -> "from influence values under the null hypothesis";
          case ANDREI_MURRAY -> "by the estimator of Andrei and Murray";
        };
    return "The covariance of the statistics, within and between looks, is estimated %s, %s."
        .formatted(
            estimator,
            protocol.paired()
                ? "with each pair or set as one independent unit"
                : "with the pairing ignored and each member as its own unit");
  }

  private static String spending(Protocol protocol) {
    String convention =
        protocol.spending().basis() == Basis.PER_SIDE
            ? " Under the per-side convention for a two-sided test, each side spends the function at half of alpha: 2 f(t, alpha/2) in all."
            : " Under the overall convention for a two-sided test, both sides together spend the function at the whole of alpha: f(t, alpha).";
    return ("A %s type I error of %s is spent over the information fraction t by a spending function"
            + " f (%s); the planned information is %s.%s A final look spends all that is left.")
        .formatted(
            Words.sides(protocol),
            Figures.plain(protocol.alpha()),
            protocol.spending().describe(),
            ProtocolWords.information(protocol),
            protocol.sides() == 1 ? "" : convention);
  }

  private static String boundaries(Protocol protocol, LookResult look) {
    Double error = look.boundaryStandardError();
    return ("Each boundary is the value at which, with no true difference, the chance of a first"
            + " crossing at that look equals the alpha that it spends. It is found by %s from the"
            + " joint normal distribution with the estimated correlation (seed %s%s). A recorded"
            + " boundary never changes. The calculations are those of pemax's engine version %s.")
        .formatted(
            protocol.boundaryMethod() == BoundaryMethod.PLAIN
                ? "plain Monte Carlo"
                : "Monte Carlo line sampling",
            look.seed(),
            error == null
                ? ""
                : "; at this look %s draws and a standard error of %s"
                    .formatted(look.boundaryDraws(), Figures.fixed(error, 4)),
            look.engineVersion());
  }
}

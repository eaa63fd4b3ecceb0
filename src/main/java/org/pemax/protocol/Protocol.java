package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.stats.boundary.BoundaryMethod;
import org.pemax.stats.boundary.Rule;
import org.pemax.stats.boundary.Sampling;
import org.pemax.stats.covariance.Estimator;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodRequest;
import org.pemax.stats.spending.Spending;
import org.pemax.stats.statistic.KaplanMeier;
import org.pemax.stats.statistic.LogRank;
import org.pemax.stats.statistic.Statistic;

/**
 * The monitoring plan. Its JSON spells out every default, so that a stored protocol keeps its
 * meaning; {@link #read} takes that JSON back.
 *
 * @param information null only with at most one look, which is then final
 * @param combination weights of a linear combination; empty for the maximum (PEMAX)
 * @param skewCorrection whether each z is corrected for unequal numbers at risk
 * @param design the scenario that the trial was planned for
 * @param supportive fixed-sample analyses that each look runs beside its own
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Protocol(
    @JsonUnwrapped DataLayout layout,
    double alpha,
    int sides,
    Spending spending,
    @Nullable Information information,
    List<Statistic> statistics,
    List<Double> combination,
    Estimator covariance,
    boolean paired,
    boolean skewCorrection,
    BoundaryMethod boundaryMethod,
    long seed,
    @Nullable Integer draws,
    Scheduling schedule,
    List<PlannedLook> looks,
    @Nullable Scenario design,
    @Nullable Futility futility,
    List<MethodRequest> supportive) {

  public static final int MOST_STATISTICS = 4;
  private static final int MOST_SUPPORTIVE = 20;

  /** The largest whole number that every JSON reader keeps exactly. */
  private static final long LARGEST_SEED = (1L << 53) - 1;

  private static final List<String> FIELDS =
      Stream.concat(
              DataLayout.FIELDS.stream(),
              Stream.of(
                  "alpha",
                  "sides",
                  "spending",
                  "information",
                  "statistics",
                  "combination",
                  "covariance",
                  "paired",
                  "skewCorrection",
                  "boundaryMethod",
                  "seed",
                  "draws",
                  "schedule",
                  "looks",
                  "design",
                  "futility",
                  "supportive"))
          .toList();

  /** Whether due looks run by themselves. */
  public enum Scheduling {
    AUTOMATIC,
    MANUAL
  }

  public Protocol {
    BadInputException.require(alpha > 0 && alpha <= 0.5, "alpha must be above 0 and at most 0.5.");
    BadInputException.require(
        !statistics.isEmpty() && statistics.size() <= MOST_STATISTICS,
        "A protocol has one to four statistics.");
    BadInputException.require(
        combination.isEmpty() || combination.size() == statistics.size(),
        "combination needs one weight for each statistic.");
    BadInputException.require(
        seed >= -LARGEST_SEED && seed <= LARGEST_SEED, "seed must lie within +-(2^53 - 1).");
    BadInputException.require(
        futility == null || design != null,
        "futility is a rule on conditional power, which needs a design. Add one, or remove the rule.");
    BadInputException.require(
        supportive.size() <= MOST_SUPPORTIVE, "A protocol has at most 20 supportive analyses.");
    for (Statistic statistic : statistics) {
      StatisticChecks.check(statistic, covariance);
    }
    // These two check their own parts.
    new Rule(sides, combination);
    new Sampling(boundaryMethod, seed, draws);
    information = LookPlanChecks.check(looks, information);
  }

  public static Protocol defaults() {
    return parse("{}");
  }

  public static Protocol parse(String json) {
    return read(new Field(Json.parse(json, "The protocol"), "protocol"));
  }

  public static Protocol read(Field field) {
    field.allowing(FIELDS);
    return new Protocol(
        DataLayout.read(field),
        field.number("alpha", 0.05),
        field.integer("sides", 2),
        field.optional("spending").map(Spending::read).orElse(Spending.DEFAULT),
        field.optional("information").map(Information::read).orElse(null),
        field
            .optional("statistics")
            .map(list -> list.list(Statistic::read))
            .orElse(List.of(LogRank.DEFAULT, KaplanMeier.DEFAULT)),
        field.list("combination", Field::number),
        field.choice("covariance", Estimator.INFLUENCE),
        field.flag("paired", true),
        field.flag("skewCorrection", false),
        field.choice("boundaryMethod", BoundaryMethod.LINE_SAMPLING),
        field.optional("seed").map(Field::wholeNumber).orElse(1L),
        field.optional("draws").map(Field::integer).orElse(null),
        field.choice("schedule", Scheduling.AUTOMATIC),
        field.list("looks", PlannedLook::read),
        field.optional("design").map(Scenario::read).orElse(null),
        field.optional("futility").map(Futility::read).orElse(null),
        field.list("supportive", MethodRequest::read));
  }

  /** A checked copy with one JSON field replaced, or removed by null. */
  public Protocol with(String name, @Nullable Object value) {
    ObjectNode json = (ObjectNode) Json.tree(this);
    if (value == null) {
      json.remove(name);
    } else {
      json.set(name, Json.tree(value));
    }
    return read(new Field(json, "protocol"));
  }

  /** The snapshot in the units of analysis: its pairs, or each member alone. */
  public Snapshot byUnit(Snapshot snapshot) {
    return paired ? snapshot : snapshot.unpaired();
  }

  public Rule rule() {
    return new Rule(sides, combination);
  }

  public Sampling sampling() {
    return new Sampling(boundaryMethod, seed, draws);
  }
}

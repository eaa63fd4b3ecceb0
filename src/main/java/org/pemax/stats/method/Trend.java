package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.pemax.input.Field;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.covariate.Column;
import org.pemax.stats.covariate.Factor;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.Labels;
import org.pemax.stats.statistic.LogRank;

/**
 * The log-rank test for trend: positive when hazard rises with the score.
 *
 * @param scores by group; with none, the column's numbers are the scores
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record Trend(String groups, Map<String, Double> scores, @JsonUnwrapped LogRank options)
    implements Procedure {

  static Trend read(Field field) {
    LogRank options = LogRank.read(field);
    Map<String, Double> scores = new TreeMap<>();
    field.optional("scores").ifPresent(given -> scores.putAll(given.map(Field::number)));
    return new Trend(KSample.readGroups(field, options), scores, options);
  }

  @Override
  public String title() {
    return Labels.of("Log-rank test for trend in " + groups, options.options());
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    Column column = new Column(snapshot, groups);
    Factor factor = column.factor();
    KSample.requireSeveral(factor, groups);
    double[] byMember = column.numbers();
    if (scores.isEmpty()) {
      NotEstimableException.unless(
          column.numeric(),
          "the column " + Names.quote(groups) + " is not all numbers; give scores for its groups");
    } else {
      double[] byLevel = factor.levels().stream().mapToDouble(this::score).toArray();
      Arrays.setAll(byMember, member -> byLevel[factor.code(member)]);
    }
    RankSums sums = new RankSums(options, snapshot);
    sums.testScores(member -> byMember[member], result);
    if (factor.size() <= RankSums.MOST_GROUPS) {
      result.counts(sums.counts(factor.levels(), factor::code));
    }
    result.warn(sums.warnings(factor::code, "group"));
  }

  private double score(String group) {
    return scores.entrySet().stream()
        .filter(score -> score.getKey().equalsIgnoreCase(group))
        .findFirst()
        .orElseThrow(
            () -> new NotEstimableException("scores has none for the group " + Names.quote(group)))
        .getValue();
  }
}

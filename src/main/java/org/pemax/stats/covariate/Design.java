package org.pemax.stats.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.Sums;
import org.pemax.stats.data.Snapshot;

/**
 * The terms of a regression: the covariates, centred and scaled, and last the treatment as 0 or 1.
 * A column of numbers is one term; any other gives an indicator for each category but the first.
 */
public final class Design {
  private static final int MOST_TERMS = 50;

  /** One term; a member's value as given is {@code centre + scale * values[member]}. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Term(String name, double centre, double scale, double[] values) {}

  private final List<Term> terms = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public Design(Snapshot snapshot, List<String> covariates) {
    NotEstimableException.unless(snapshot.table().totalEvents() > 0, "there are no events");
    for (String name : covariates) {
      Column column = new Column(snapshot, name);
      if (column.numeric()) {
        add(name, column.numbers());
      } else {
        addIndicators(name, column, snapshot.size());
      }
    }
    double[] treated = new double[snapshot.size()];
    Arrays.setAll(treated, member -> snapshot.treated(member) ? 1 : 0);
    terms.add(new Term("treatment", 0, 1, treated));
  }

  public int size() {
    return terms.size();
  }

  /** The place of the treatment's term, which is also the number of the others. */
  public int treatment() {
    return terms.size() - 1;
  }

  public Term term(int index) {
    return terms.get(index);
  }

  /** By term, then by member. */
  public double[][] values() {
    return terms.stream().map(Term::values).toArray(double[][]::new);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void addIndicators(String name, Column column, int members) {
    Factor factor = column.factor();
    requireVarying(factor.size() > 1, name);
    String mixture = Names.quote(name) + " mixes numbers with other text";
    NotEstimableException.unless(
        terms.size() + factor.size() - 1 <= MOST_TERMS,
        "%s has %s categories, and a model has at most %s terms%s"
            .formatted(
                Names.quote(name),
                factor.size(),
                MOST_TERMS,
                column.mixed() ? "; " + mixture : ""));
    if (column.mixed()) {
      warnings.add(mixture + ", so its values are taken as " + factor.size() + " categories");
    }
    for (int level = 1; level < factor.size(); level++) {
      double[] indicator = new double[members];
      for (int member = 0; member < members; member++) {
        indicator[member] = factor.code(member) == level ? 1 : 0;
      }
      add(name + " = " + factor.levels().get(level), indicator);
    }
  }

  private void add(String name, double[] values) {
    NotEstimableException.unless(
        terms.size() < MOST_TERMS, "a model has at most " + MOST_TERMS + " terms");
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    requireVarying(range.getMin() < range.getMax(), name);
    double mean = Sums.of(values) / values.length;
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    double scale = Math.sqrt(squares / values.length);
    Arrays.setAll(values, member -> (values[member] - mean) / scale);
    terms.add(new Term(name, mean, scale, values));
  }

  private static void requireVarying(boolean varies, String name) {
    NotEstimableException.unless(
        varies, "the covariate " + Names.quote(name) + " is constant; leave it out");
  }
}

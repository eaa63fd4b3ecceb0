package org.pemax.stats.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.stats.method.Runs.DRS;
import static org.pemax.stats.method.Runs.assertClose;
import static org.pemax.stats.method.Runs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.regression.Coefficient;

/** Options that the reference file does not reach, against R survival 3.5-3 and geepack 1.3.9. */
class RegressionAgreementTest {

  private static final String COVARIATES = ", 'covariates': ['age', 'risk', 'laser']";

  /** R survival 3.5-3: coxph and survdiff; a horizon censors the later events. */
  @Test
  void strataGoWithCovariatesWeightsAndHorizons() {
    String strata = ", 'strata': ['laser']";
    String cut = strata + ", 'horizon': 900";

    Runs.assertClose(
        Runs.run(Runs.DRS, "'log-rank', 'covariates': ['age', 'risk']" + strata).z(), 5.108859353);
    Runs.assertClose(Runs.run(Runs.DRS, "'log-rank'" + cut).z(), 4.304594414);
    Runs.assertClose(
        Runs.run(Runs.DRS, "'classical-log-rank', 'weight': 'peto-prentice'" + cut).chiSquare(),
        15.14853338);
    Runs.assertClose(
        Runs.run(
                Runs.DRS,
                "'k-sample', 'groups': 'risk', 'weight': 'fleming-harrington', 'rho': 0.5" + cut)
            .chiSquare(),
        34.90407699);
  }

  /** coxph(~ z + age + risk + laser + strata(diabetes), ties = "breslow", cluster = pair). */
  @Test
  void stratifiedCoxModel() {
    MethodResult result = run(DRS, "'hazard-ratio', 'strata': ['diabetes']" + COVARIATES);

    assertTerm(result, "treatment", -0.794000954222, 0.151811686756);
    assertTerm(result, "age", 0.0101188101511, 0.0101561704122);
    assertTerm(result, "laser = xenon", -0.186820732687, 0.176822465450);
    assertClose(result.estimate(), Math.exp(-0.794000954222));
    assertClose(result.z(), 0.794000954222 / 0.151811686756);
  }

  /** From the score residuals and information of that model at the null fit. */
  @Test
  void stratifiedAndAdjustedLogRank() {
    assertClose(run(DRS, "'log-rank', 'strata': ['diabetes']" + COVARIATES).z(), 5.12568726457);
  }

  /** The same, with the time-dependent covariate W(t) z on data split at each event time. */
  @Test
  void jeongsTwoWeights() {
    String request = "'log-rank', 'covariates': ['age', 'risk'], 'weight': ";

    assertClose(run(DRS, request + "'gehan-adjusted'").z(), 4.71586777094);
    assertClose(run(DRS, request + "'peto-prentice-adjusted'").z(), 4.96569330878);
  }

  /** geese(family = gaussian, mean.link = "logit") on pseudo-values from n refits of survfit. */
  @Test
  void pseudoValuesWithCovariates() {
    String request = "'pseudo-value', 'time': 1440" + COVARIATES;
    MethodResult independence = run(DRS, request);
    MethodResult exchangeable = run(DRS, request + ", 'working': 'exchangeable'");

    assertTerm(independence, "intercept", 1.247548366641, 0.801702878656);
    assertTerm(independence, "treatment", 1.007644111216, 0.205880782499);
    assertTerm(exchangeable, "risk", -0.1396713044109, 0.0779673450384);
    assertTerm(exchangeable, "treatment", 1.008056369244, 0.205827154951);
    assertClose(exchangeable.workingCorrelation(), 0.211490193342);
  }

  /** The same on the rats, less five rows. */
  @Test
  void exchangeableUnitsOfUnequalSize() {
    List<Member> rats = new ArrayList<>(Runs.file("rats.csv").data().members());
    Set<String> dropped = Set.of("1/2", "1/3", "3/1", "4/2", "14/1");
    rats.removeIf(rat -> dropped.contains(rat.pair() + "/" + rat.member()));
    MethodResult result =
        run(
            Snapshot.all(Dataset.of(rats)),
            "'pseudo-value', 'time': 90, 'working': 'exchangeable'");

    assertTerm(result, "treatment", -0.522580215619, 0.383702271924);
    assertClose(result.workingCorrelation(), 0.214937036715);
  }

  /** survdiff(~ risk + strata(arm)). */
  @Test
  void expectedCountsAreAddedOverStrata() {
    List<MethodResult.Count> counts =
        run(DRS, "'k-sample', 'groups': 'risk', 'strata': ['arm']").counts();

    assertThat(counts).extracting(MethodResult.Count::group).startsWith("6", "8", "9", "10");
    assertClose(counts.get(0).expected(), 8.12153397774);
    assertClose(counts.get(5).expected(), 20.06352014614);
  }

  /** Appendix C of Cheng (1989), whose program stops at a relative change of 1e-6. */
  @Test
  void chengsStratumEffects() {
    List<StratumEffects.Unit> units =
        run(Runs.file("cheng-example.csv"), "'modified-score'").stratumEffects().units();

    assertThat(units.get(2).effect() / 3.990708).isBetween(0.9999, 1.0001);
    assertThat(units.get(17).effect() / 54.303498).isBetween(0.9999, 1.0001);
    assertThat(units.get(11)).isEqualTo(new StratumEffects.Unit("12", 0));
  }

  private static void assertTerm(MethodResult result, String name, double value, double error) {
    Coefficient term =
        result.coefficients().stream().filter(c -> c.term().equals(name)).findAny().orElseThrow();
    assertClose(term.estimate(), value);
    assertClose(term.standardError(), error);
  }
}

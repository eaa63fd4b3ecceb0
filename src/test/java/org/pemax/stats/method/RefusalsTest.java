package org.pemax.stats.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pemax.stats.method.Runs.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;

class RefusalsTest {
  private static final Snapshot DATA =
      Runs.rows(
          ",x,twice,gap,na,same,dose,spared,site,stage",
          """
          1,C,1,1,1,2,1,1,7,0,no,a,1    1,T,3,1,4,8,2,2,7,5,no,a,1
          2,C,2,1,5,10,,NA,7,0,no,a,2b  2,T,6,0,2,4,1,1,7,5,yes,a,2b
          3,C,6,1,3,6,2,3,7,0,no,a,1    3,T,4,1,1,2,1,4,7,5,no,a,1
          4,C,5,0,2,4,3,1,7,0,yes,b,2b""");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'log-rank', 'covariates': ['gap']                     | "gap" is missing for 1 of the 7 members, first in pair "2"
          'log-rank', 'covariates': ['na']                      | "na" is missing for 1
          'classical-log-rank', 'strata': ['gap']               | "gap" is missing for 1
          'log-rank', 'covariates': ['twize']                   | Did you mean "twice"?
          'log-rank', 'covariates': ['x', 'twice']              | "twice" is collinear
          'pseudo-value', 'time': 3, 'covariates': ['x','twice']| "twice" is collinear
          'log-rank', 'covariates': ['same']                    | "same" is constant
          'log-rank', 'covariates': ['dose']                    | the arm is collinear
          'pseudo-value', 'time': 3, 'covariates': ['dose']     | the arm is collinear
          'log-rank', 'covariates': ['spared']                  | did not converge: the coefficient of "spared = yes"
          'pseudo-value', 'time': 3, 'covariates': ['spared']   | did not converge
          'fixed-time', 'time': 2                               | survival of 1 at time 2, where the log-log transform
          'fixed-time', 'time': 6, 'transform': 'log'           | survival of 0 at time 6, where the log transform
          'pseudo-value', 'time': 2                             | survival of 1 at time 2
          'fixed-time', 'time': 7                               | time 7 lies beyond the follow-up
          'fixed-time', 'time': 3, 'strata': ['site']           | one arm only in stratum "b"
          'log-rank', 'strata': ['dose']                        | every stratum holds one arm only
          'k-sample', 'groups': 'same'                          | one group only
          'trend', 'groups': 'site'                             | give scores
          'trend', 'groups': 'site', 'scores': {'a': 1}         | none for the group "b"
          """)
  void dataThatCannotSupportAMethodAreRefusedByCause(String request, String cause) {
    assertThatThrownBy(() -> run(DATA, request))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'log-rank', 'strata': ['site']                        | 1 of the 2 strata, first "b"
          'classical-log-rank', 'strata': ['pair']              | 1 of the 4 strata, first "4"
          'modified-log-rank'                                   | 1 of the 4 units
          'log-rank', 'covariates': ['x'], 'projection': 'none' | type I error
          'log-rank', 'covariates': ['stage']                   | mixes numbers with other text
          'log-rank', 'horizon': 9                              | horizon lies past
          'years-of-life-saved', 'horizon': 9                   | compared up to 6
          'fixed-time', 'time': 2, 'transform': 'identity'      | survival of 1
          'fixed-time', 'time': 3, 'strata': ['same']           | under 30 members in stratum "7"
          """)
  void whatIsDoubtfulIsSaid(String request, String warning) {
    assertThat(run(DATA, request).warnings()).anyMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'logrank'                                             | Did you mean "log-rank"?
          'log-rank', 'covariate': ['x']                        | Did you mean "covariates"?
          'classical-log-rank', 'covariates': ['x']             | unknown field "covariates"
          'log-rank', 'covariates': ['x', 'x']                  | names "x" twice
          'log-rank', 'strata': ['arm']                         | arm cannot be
          'log-rank', 'strata': ['x'], 'covariates': ['x']      | both a stratum and a covariate
          'log-rank', 'projection': 'none'                      | goes with covariates
          'fixed-time', 'time': 0                               | time must be above 0
          'k-sample'                                            | needs the field "groups"
          'hazard-ratio', 'confidenceLevel': 95                 | such as 0.95
          'modified-score', 'paired': false                     | paired cannot be false
          """)
  void aBadRequestIsRefusedWithNoData(String request, String cause) {
    assertThatThrownBy(() -> MethodRequest.parse(Runs.json(request)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void tinyDataGiveFiniteFiguresOrARefusal() {
    List<MethodRequest> requests =
        List.of(
                "'log-rank', 'strata': ['s']",
                "'log-rank', 'covariates': ['w'], 'weight': 'peto-prentice-adjusted'",
                "'log-rank', 'covariates': ['w', 's'], 'projection': 'sum-of-squares'",
                "'kaplan-meier', 'minAtRisk': 1",
                "'fixed-time', 'time': 1, 'variance': 'su', 'transform': 'log'",
                "'pseudo-value', 'time': 1, 'working': 'exchangeable', 'covariates': ['w']",
                "'classical-log-rank', 'strata': ['pair', 's']",
                "'k-sample', 'groups': 'w', 'strata': ['s']",
                "'trend', 'groups': 'w', 'weight': 'fleming-harrington', 'gamma': 1",
                "'modified-log-rank'",
                "'modified-score'",
                "'years-of-life-saved', 'horizon': 2",
                "'hazard-ratio'",
                "'hazard-ratio', 'covariates': ['w']")
            .stream()
            .map(fields -> MethodRequest.parse(Runs.json(fields)))
            .toList();
    Set<Method> succeeded = EnumSet.noneOf(Method.class);
    for (int seed = 0; seed < 400; seed++) {
      Snapshot data = tiny(new Random(seed), seed % 13);
      for (MethodRequest request : requests) {
        SupportiveResult found = SupportiveResult.of(request, data);
        assertThat(Json.write(found) + found.tables())
            .as("seed %s, %s", seed, request)
            .doesNotContain("NaN", "Infinity", "internal error");
        if (found.result() != null) {
          succeeded.add(found.method());
        }
      }
    }
    assertThat(succeeded).containsExactly(Method.values());
    for (MethodRequest request : requests) {
      assertThat(MethodRequest.parse(Json.write(request))).isEqualTo(request);
    }
  }

  private static Snapshot tiny(Random random, int size) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      members.add(
          new Member(
              "" + random.nextInt(1 + size / 2),
              "" + i,
              Arm.of(random.nextBoolean()),
              null,
              random.nextInt(4),
              random.nextInt(3) > 0,
              Map.of("w", "" + random.nextInt(3), "s", "s" + random.nextInt(2))));
    }
    return Snapshot.all(Dataset.of(members));
  }
}

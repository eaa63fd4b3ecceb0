package org.pemax.stats.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.stats.method.Runs.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.stats.data.Snapshot;

class CategoriesTest {
  private static final String ROWS =
      "p,C,1,1,north p,T,3,1,north P,C,2,1,south P,T,6,0,south q,C,6,1,north q,T,4,1,north r,C,5,1,south r,T,7,1,south";
  private static final Snapshot CLEAN = Runs.rows(",site", ROWS);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'log-rank', 'strata': ['site']",
        "'log-rank', 'covariates': ['Site']",
        "'k-sample', 'groups': 'site'",
        "'trend', 'groups': 'site', 'scores': {'north': 1, 'south': 2}"
      })
  void letterCaseMakesNoNewCategory(String request) {
    Snapshot typed = Runs.rows(",site", ROWS.replaceFirst("south", "South"));

    assertThat(run(typed, request).chiSquare()).isEqualTo(run(CLEAN, request).chiSquare());
  }

  @Test
  void idsKeepTheirLetterCase() {
    assertThat(run(CLEAN, "'k-sample', 'groups': 'Pair'").counts()).hasSize(4);
  }
}

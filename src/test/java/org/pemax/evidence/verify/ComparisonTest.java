package org.pemax.evidence.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.input.Json;

/** Each row gives a recorded value, one just inside its tolerance and one just outside. */
class ComparisonTest {
  private static final String EFFECTS =
      "{'effects': {'yearsOfLifeSaved': {'standardError': 20}, 'hazardRatio': {'standardErrorOfLog': 0.25}}, ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'boundary': %s                                 | 2.5   | 2.5029        | 2.5031
          'boundary': %s                                 | 2.5   | 2.4971        | null
          'statistics': [{'z': %s}]                      | -2    | -2.00000019   | -2.00000021
          'statistics': [{'z': %s}]                      | 0     | 1e-16         | 1e-9
          'alphaSpent': %s                               | 1e-30 | 1.00000009e-30 | 2e-30
          'supportive': [{'result': {'pTwoSided': %s}}]  | 1e-30 | 1.00000009e-30 | 2e-30
          # 0.003 x 20 = 0.06, and 2 x (exp(0.003 x 0.25) - 1) = 0.0015
          'guidance': {'yearsOfLifeSaved': {'lower': %s}} | 10   | 10.059        | 10.061
          'guidance': {'hazardRatio': {'upper': %s}}     | 2     | 2.0014        | 2.0016
          'guidance': {'repeatedPValue': %s}             | 0.1   | 0.1011        | 0.1013
          # 4 x sqrt(2) x 0.01 = 0.0566
          'trend': {'probability': %s, 'standardError': 0.01} | 0.5 | 0.556      | 0.557
          'crossed': %s                                  | true  | true, 'new': 1 | false
          """)
  void anotherEngineHasTolerancesAndTheSameOneHasNone(
      String field, String recorded, String inside, String outside) {
    assertThat(differences(false, field, recorded, inside)).isEmpty();
    assertThat(differences(false, field, recorded, outside)).hasSize(1);
    assertThat(differences(true, field, recorded, inside)).hasSize(1);
    assertThat(differences(true, field, recorded, recorded)).isEmpty();
  }

  private static List<String> differences(boolean exact, String field, String then, String now) {
    JsonNode recorded = look(field, then);
    return exact
        ? Comparison.exact(recorded, look(field, now))
        : Comparison.tolerant(recorded, look(field, now));
  }

  private static JsonNode look(String field, String value) {
    return Json.parse((EFFECTS + field.replace("%s", value) + "}").replace('\'', '"'), "look");
  }
}

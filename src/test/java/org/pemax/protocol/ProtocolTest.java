package org.pemax.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;

class ProtocolTest {
  @Test
  void itsJsonSpellsOutTheDefaults() {
    JsonNode json = Json.tree(Protocol.defaults());

    assertThat(json.at("/alpha").asDouble()).isEqualTo(0.05);
    assertThat(json.at("/spending/basis").asText()).isEqualTo("per-side");
    assertThat(json.at("/statistics/1/minAtRisk").asInt()).isEqualTo(5);
    assertThat(json.at("/timeUnit").asText()).isEqualTo("days");
    assertThat(json.at("/seed").asInt()).isEqualTo(1);
  }

  @Test
  void readsBackWhatItWrites() {
    Protocol protocol =
        Protocol.parse(
            """
            {"arms": {"treatment": "early", "control": 0, "ignore": ["low"]}, "sides": 1,
             "timeUnit": "months", "countEntryDay": true, "paired": false, "seed": 0,
             "spending": {"function": "kim-demets", "parameter": 2}, "combination": [0.5, 0.5],
             "information": {"calendar": {"start": "2020-01-01", "end": "2024-01-01"}},
             "statistics": [{"type": "log-rank", "weight": "fleming-harrington", "gamma": 1},
                            {"type": "kaplan-meier", "horizon": 24}],
             "looks": [{"events": 50, "after": "P1Y6M", "notAfter": "2022-01-01"}, {"after": 3},
                       {"cutoff": "2023-01-01", "unplanned": true}, {"cutoff": "2024-01-01"}]}
            """);

    assertThat(Protocol.parse(Json.write(protocol))).isEqualTo(protocol);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'alhpa': 0.01}                                    | Did you mean "alpha"
          {'alpha': '0.05'}                                  | protocol.alpha must be a finite number
          {'alpha': 5}                                       | alpha must be above 0
          {'alpha': 0.01, 'alpha': 0.02}                     | Duplicate field
          {'sides': 3}                                       | sides
          {'statistics': []}                                 | one to four statistics
          {'statistics': [{'type': 'logrank'}]}              | Did you mean "log-rank"
          {'statistics': [{'type': 'log-rank', 'rho': 1}]}   | fleming-harrington weight only
          {'combination': [1]}                               | one weight for each statistic
          {'looks': [{'events': 1.5}]}                       | looks[0].events must be a whole number
          {'looks': [{'cutoff': '2021-02-30'}]}              | must be a date
          {'looks': [{'after': '6 months'}]}                 | a period such as P6M
          {'looks': [{'events': 5, 'cutoff': 3}]}            | use notBefore or notAfter
          {'looks': [{'cutoff': 2}, {'cutoff': 1}]}          | Look 2 (1) must come after
          {'looks': [{'events': 9}, {'events': 9}]}          | more events
          {'looks': [{'cutoff': 1}, {'cutoff': 2}]}          | need the planned information
          {'looks': [{'cutoff': 1}, {'cutoff': '2021-01-01'}]} | all as dates, or all as numbers
          []                                                 | must be an object
          """)
  void refusesWithTheCause(String json, String cause) {
    assertThatThrownBy(() -> Protocol.parse(json.replace('\'', '"')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}

package org.pemax.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rewordings match the parser's own words, so an upgrade that changes those fails here. */
class JsonSyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"alpha": 0.05} // usual  | JSON allows no comments.
          {'alpha': 0.05}           | Names and text need straight double quotes.
          {“alpha”: 0.05}           | Names and text need straight double quotes.
          {alpha: 0.05}             | A field's name needs double quotes.
          {"alpha": 0.05,}          | before '}', or a comma there is one too many.
          {"looks": [1,]}           | before ']', or a comma there is one too many.
          {"alpha": 0,05}           | Write decimals with a point, as in 0.05.
          {"alpha": .05}            | A number starts with a digit, as in 0.05.
          {"alpha": NaN}            | NaN is not a JSON number.
          {"alpha": +5}             | does not allow numbers to have plus signs.
          {"cutoff": 2021-03-04}    | A date needs double quotes, as any text does.
          {"paired": TRUE}          | true, false and null are in lower case.
          {"alpha": 0.05            | It ends before a bracket or quote is closed.
          {"alpha": 0.05}{}         | More follows the end of the value.
          {"alpha": 0.05 "sides":1} | ('"'): was expecting comma to separate Object entries.
          {"looks": [1}             | Unexpected close marker '}': expected ']'.
          """)
  void aSlipOfTypingIsNamed(String json, String ending) {
    assertThatThrownBy(() -> Json.parse(json, "It"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("It is not valid JSON at line 1, column ")
        .hasMessageEndingWith(ending);
  }

  @Test
  void aCodePageIsNamed() {
    byte[] json = "{\"sheet\": \"März\"}".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> Json.parse(json, "It")).hasMessageEndingWith("save it as UTF-8.");
  }
}

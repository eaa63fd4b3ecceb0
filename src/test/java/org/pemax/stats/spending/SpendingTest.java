package org.pemax.stats.spending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;

class SpendingTest {
  private static Spending read(String json) {
    return Spending.read(new Field(Json.parse(json.replace('\'', '"'), "spending"), "spending"));
  }

  // rpact: getDesignGroupSequential(typeOfDesign = "asOF" (asP, asKD, asHSD), gammaA = parameter,
  //   alpha = 0.05, sided = 2, informationRates = c(0.4, 1))$alphaSpent[1]
  @ParameterizedTest
  @CsvSource({
    "OBRIEN_FLEMING, , 0.00078830351",
    "POCOCK, , 0.026156858",
    "KIM_DEMETS, 2.5, 0.0050596443",
    "HWANG_SHIH_DECANI, -4, 0.0036876575",
    "HWANG_SHIH_DECANI, 1, 0.0260773",
  })
  void agreesWithRpact(SpendingFunction function, Double parameter, double spent) {
    assertThat(new Spending(function, Basis.PER_SIDE, parameter).cumulative(0.4, 0.05, 2))
        .isCloseTo(spent, withinPercentage(1e-4));
  }

  @Test
  void overallBasisGivesThePapersFirstErrorSpent() {
    // Andrei and Murray, Table 2: 2.85e-5 at 50 of 132 events.
    Spending overall = read("{'basis': 'overall'}");
    assertThat(overall.cumulative(50 / 132.0, 0.01, 2)).isCloseTo(2.85e-5, withinPercentage(0.2));
    assertThat(overall.cumulative(0.3, 0.01, 1))
        .isEqualTo(Spending.DEFAULT.cumulative(0.3, 0.01, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "OBRIEN_FLEMING,",
    "POCOCK,",
    "KIM_DEMETS, 1e-300",
    "KIM_DEMETS, 1e300",
    "HWANG_SHIH_DECANI, 0",
    "HWANG_SHIH_DECANI, 1e-320",
    "HWANG_SHIH_DECANI, -1e-12",
    "HWANG_SHIH_DECANI, -800",
    "HWANG_SHIH_DECANI, 800",
    "HWANG_SHIH_DECANI, -1e308"
  })
  void risesFromNothingToAlpha(SpendingFunction function, Double parameter) {
    Spending spending = new Spending(function, Basis.PER_SIDE, parameter);
    double before = spending.cumulative(0, 0.05, 2);
    assertThat(before).isZero();
    for (int percent = 1; percent <= 110; percent++) {
      double now = spending.cumulative(percent / 100.0, 0.05, 2);
      assertThat(now).isBetween(before, 0.05);
      before = now;
    }
    assertThat(spending.cumulative(1, 0.05, 2)).isEqualTo(0.05);
  }

  @Test
  void hwangShihDecaniIsLinearNearZero() {
    for (double gamma : new double[] {0, 1e-12, -1e-12}) {
      assertThat(
              new Spending(SpendingFunction.HWANG_SHIH_DECANI, Basis.OVERALL, gamma)
                  .cumulative(0.3, 0.05, 2))
          .isCloseTo(0.015, withinPercentage(1e-9));
    }
  }

  @Test
  void readsWhatItWrites() {
    assertThat(read("{}")).isEqualTo(Spending.DEFAULT);
    assertThat(Json.write(Spending.DEFAULT))
        .isEqualTo("{\"function\":\"obrien-fleming\",\"basis\":\"per-side\"}");
    Spending power = read("{'function': 'kim-demets', 'basis': 'overall', 'parameter': 2}");
    assertThat(read(Json.write(power))).isEqualTo(power);
    assertThat(power.describe()).isEqualTo("Kim-DeMets with parameter 2, overall basis");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'function': 'kim-demets'} | above 0",
        "{'function': 'kim-demets', 'parameter': 0} | above 0",
        "{'function': 'hwang-shih-decani'} | needs a finite",
        "{'parameter': 1} | takes no",
        "{'function': 'pocok'} | Did you mean \"pocock\"",
        "{'bases': 'overall'} | Did you mean \"basis\""
      })
  void refuses(String json, String message) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}

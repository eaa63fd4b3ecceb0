package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.stats.data.Arm;

/**
 * What the data call the arms.
 *
 * @param ignore labels whose rows are left out
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Arms(String treatment, String control, List<String> ignore) {
  public static final Arms DEFAULT = new Arms("treatment", "control", List.of());

  public Arms {
    BadInputException.require(
        !treatment.isBlank() && !control.isBlank(), "arms needs a label for each arm.");
    long distinct =
        Stream.concat(Stream.of(treatment, control), ignore.stream())
            .map(label -> label.strip().toLowerCase(Locale.ROOT))
            .distinct()
            .count();
    BadInputException.require(
        distinct == 2 + ignore.size(), "The labels under arms must differ by more than case.");
  }

  static Arms read(Field field) {
    field.allowing("treatment", "control", "ignore");
    return new Arms(
        field.optional("treatment").map(Arms::readLabel).orElse(DEFAULT.treatment),
        field.optional("control").map(Arms::readLabel).orElse(DEFAULT.control),
        field.list("ignore", Arms::readLabel));
  }

  static String readLabel(Field field) {
    return field.node().isIntegralNumber() || field.node().isBoolean()
        ? field.node().asText()
        : field.text();
  }

  public String label(Arm arm) {
    return arm == Arm.TREATMENT ? treatment : control;
  }
}

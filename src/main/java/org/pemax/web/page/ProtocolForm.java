package org.pemax.web.page;

import static org.pemax.web.page.JsonField.Kind.FLAG;
import static org.pemax.web.page.JsonField.Kind.NAMES;
import static org.pemax.web.page.JsonField.Kind.NUMBER;
import static org.pemax.web.page.JsonField.Kind.NUMBERS;
import static org.pemax.web.page.JsonField.Kind.TEXT;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.look.PlanChange;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.stats.boundary.BoundaryMethod;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.statistic.Statistic;

/** A protocol as the fields of {@code protocol/fields.html}, and back. */
final class ProtocolForm {
  private static final Pattern ROW = Pattern.compile("^protocol\\.(\\w+)\\[(\\d+)]\\.?");
  private static final Map<String, String> ROW_NAMES =
      Map.of(
          "looks",
          "look",
          "statistics",
          "statistic",
          "supportive",
          "supportive analysis",
          "combination",
          "weight");

  private static final JsonFields INFORMATION =
      JsonFields.NONE.and(
          NUMBER, "information.events", "information.calendar.start", "information.calendar.end");
  private static final JsonFields SETTINGS =
      INFORMATION
          .and(NUMBER, "alpha", "sides", "spending.parameter", "seed", "draws")
          .and(TEXT, "spending.function", "spending.basis", "schedule", "covariance")
          .and(FLAG, "paired", "skewCorrection", "countEntryDay")
          .and(TEXT, "arms.treatment", "arms.control", "timeUnit", "endpoint")
          .and(TEXT, "dateOrder", "decimalMark", "sheet", "futility.under")
          .and(TEXT, "columns.pair", "columns.member", "columns.arm", "columns.entry")
          .and(TEXT, "columns.time", "columns.end", "columns.event")
          .and(TEXT, "columns.withdrawn", "columns.endpoint")
          .and(TEXT, columnsOfArm("treatment"))
          .and(TEXT, columnsOfArm("control"))
          .and(NUMBERS, "combination")
          .and(NAMES, "arms.ignore", "eventCodes.event", "eventCodes.censored")
          .and(NUMBER, "futility.below", "futility.fromFraction");
  private static final JsonFields LOOK =
      JsonFields.NONE.and(NUMBER, "cutoff", "events", "after", "notBefore", "notAfter");

  private ProtocolForm() {}

  static Form of(Protocol protocol) {
    Map<String, String> values = new HashMap<>();
    ObjectNode json = (ObjectNode) Json.tree(protocol);
    // Only this method can be locked; any other stays among the further settings.
    if (protocol.boundaryMethod() == BoundaryMethod.LINE_SAMPLING) {
      json.remove("boundaryMethod");
    }
    SETTINGS.spread(
        json.remove(List.of("looks", "statistics", "design", "supportive")), "", values);

    SupportiveForm.spread(protocol.supportive(), values);
    spreadLooks(protocol.looks(), values);
    for (int i = 0; i < protocol.statistics().size(); i++) {
      Statistic statistic = protocol.statistics().get(i);
      String row = "statistics." + i + ".";
      String type = Names.of(statistic.type());
      values.put(row + "type", type);
      // Only the default projection can be monitored.
      ObjectNode options =
          ((ObjectNode) Json.tree(statistic)).remove(List.of("type", "projection"));
      options(statistic.type()).spread(options, row + type + ".", values);
    }
    Form form = Form.of(values);
    return protocol.design() == null
        ? form
        : ScenarioForm.take((ObjectNode) Json.tree(protocol.design()), form.part("design")).whole();
  }

  static Protocol read(Form form) {
    ObjectNode json = SETTINGS.gather(form);
    JsonFields.put(json, "looks", looks(form));
    JsonFields.put(json, "statistics", statistics(form));
    JsonFields.put(json, "supportive", SupportiveForm.gather(form));
    ObjectNode design = ScenarioForm.read(form.part("design"));
    if (!design.isEmpty()) {
      JsonFields.put(json, "design", design);
    }
    try {
      return Protocol.read(new Field(json, "protocol"));
    } catch (BadInputException bad) {
      // The form counts its rows from 1.
      throw new BadInputException(
          ROW.matcher(bad.getMessage())
              .replaceFirst(
                  row ->
                      "In %s %s, "
                          .formatted(
                              ROW_NAMES.get(row.group(1)), Integer.parseInt(row.group(2)) + 1)),
          bad);
    }
  }

  /** The part of a protocol that the sponsor can ask to change, as it stands. */
  static Form ofPlan(Protocol protocol, int looksRun) {
    Map<String, String> values = new HashMap<>();
    INFORMATION.spread(((ObjectNode) Json.tree(protocol)).retain("information"), "", values);
    spreadLooks(protocol.looks().stream().skip(looksRun).toList(), values);
    return Form.of(values);
  }

  static PlanChange readPlan(Form form) {
    ObjectNode json = INFORMATION.gather(form);
    CalendarTime finalLook = form.calendarTime("finalLook", "The final look's cut-off");
    ArrayNode looks = looks(form);
    if (finalLook != null) {
      json.set("finalLook", Json.tree(finalLook));
    } else if (!looks.isEmpty()) {
      json.set("futureLooks", looks);
    }
    return PlanChange.read(new Field(json, "request"));
  }

  private static String[] columnsOfArm(String arm) {
    return Stream.of("Member", "Entry", "Time", "End", "Event")
        .map(column -> "columns." + arm + column)
        .toArray(String[]::new);
  }

  private static void spreadLooks(List<PlannedLook> looks, Map<String, String> values) {
    for (int i = 0; i < looks.size(); i++) {
      LOOK.spread(Json.tree(looks.get(i)), "looks." + i + ".", values);
    }
  }

  private static ArrayNode looks(Form form) {
    ArrayNode looks = Json.MAPPER.createArrayNode();
    form.rows("looks", 0).stream()
        .filter(LOOK::anyFilledIn)
        .forEach(row -> looks.add(LOOK.gather(row)));
    return looks;
  }

  private static ArrayNode statistics(Form form) {
    ArrayNode statistics = Json.MAPPER.createArrayNode();
    for (Form row : form.rows("statistics", 0)) {
      if (row.has("type")) {
        Statistic.Type type =
            Names.parse(Statistic.Type.class, row.text("type"), "A statistic's type");
        statistics.add(options(type).gather(row.part(Names.of(type))).put("type", Names.of(type)));
      }
    }
    return statistics;
  }

  private static JsonFields options(Statistic.Type type) {
    return switch (type) {
      case LOG_RANK ->
          JsonFields.NONE
              .and(TEXT, "weight")
              .and(NUMBER, "rho", "gamma", "horizon")
              .and(NAMES, "strata", "covariates");
      case KAPLAN_MEIER -> JsonFields.NONE.and(TEXT, "weight").and(NUMBER, "horizon", "minAtRisk");
      case FIXED_TIME ->
          JsonFields.NONE
              .and(TEXT, "transform", "variance")
              .and(NUMBER, "time")
              .and(NAMES, "strata");
    };
  }
}

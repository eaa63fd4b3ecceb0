package org.pemax.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.protocol.Information;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Scenario;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;

/** A trial to simulate: the plan that monitors it, and how its data arise. */
public record Design(Protocol protocol, Scenario scenario) {

  public Design {
    CalendarTime start = scenario.accrual().start();
    CalendarTime planned = anyCalendarTime(protocol);
    if (planned != null && start != null) {
      BadInputException.require(
          start.dated() == planned.dated(),
          "Give accrual.start and the protocol's cut-offs all as dates, or all as numbers.");
    } else if (planned != null && planned.dated()) {
      BadInputException.require(
          calendar(protocol) != null,
          "The protocol's looks have dates, so accrual needs the date of its start, such as"
              + " \"accrual\": {\"start\": \"2027-01-01\", ...}.");
    }
    for (Arm arm : Arm.values()) {
      List<Double> rates = scenario.hazards().rates(arm);
      BadInputException.require(
          !protocol.looks().isEmpty()
              || rates.get(rates.size() - 1) + scenario.loss().rate(arm) > 0,
          "With a last hazard of 0, no loss and no looks, follow-up never ends. Give the protocol"
              + " a look.");
    }
  }

  /** The scenario's fields stand beside {@code protocol}; its {@code design} fills any gaps. */
  static Design read(Field request) {
    Protocol protocol =
        request.optional("protocol").map(Protocol::read).orElseGet(Protocol::defaults);
    ObjectNode fields =
        protocol.design() == null
            ? Json.MAPPER.createObjectNode()
            : (ObjectNode) Json.tree(protocol.design());
    for (String name : Scenario.FIELDS) {
      request.optional(name).ifPresent(field -> fields.set(name, field.node()));
    }
    return new Design(protocol, Scenario.read(new Field(fields, request.path())));
  }

  /** When accrual starts. */
  public CalendarTime start() {
    Information.Calendar calendar = calendar(protocol);
    return Objects.requireNonNullElse(
        scenario.accrual().start(), calendar == null ? CalendarTime.of(0) : calendar.start());
  }

  public int looks() {
    return Math.max(1, protocol.looks().size());
  }

  /** The same plan for another number of pairs: event counts grow in step, and times stay. */
  public Design resized(int pairs) {
    double factor = (double) pairs / scenario.pairs();
    ObjectNode json = (ObjectNode) Json.tree(protocol);
    JsonNode information = json.path("information");
    int planned = information.path("events").asInt();
    long scaled = Math.max(1, Math.round(planned * factor));
    long events = 0;
    for (JsonNode look : json.path("looks")) {
      if (look.has("events")) {
        int before = look.get("events").asInt();
        events = Math.max(events + 1, Math.round(before * factor));
        ((ObjectNode) look).put("events", events);
        // Rounding must not turn an interim look into the final one.
        if (before <= planned) {
          scaled = Math.max(scaled, before < planned ? events + 1 : events);
        }
      }
    }
    if (information.has("events")) {
      ((ObjectNode) information).put("events", scaled);
    }
    return new Design(Protocol.read(new Field(json, "protocol")), scenario.withPairs(pairs));
  }

  /** The event counts that trigger looks, in order. */
  public List<Integer> lookEvents() {
    List<Integer> counts = new ArrayList<>();
    for (PlannedLook look : protocol.looks()) {
      if (look.events() != null) {
        counts.add(look.events());
      }
    }
    return List.copyOf(counts);
  }

  boolean countsEvents() {
    Information information = protocol.information();
    return !lookEvents().isEmpty() || (information != null && information.events() != null);
  }

  ObjectNode toJson() {
    ObjectNode json = Json.MAPPER.createObjectNode();
    json.set("protocol", Json.tree(protocol));
    return json.setAll((ObjectNode) Json.tree(scenario));
  }

  Design with(Scenario other) {
    return new Design(protocol, other);
  }

  /** With control's hazards in both arms. */
  public Design withNoEffect() {
    return with(scenario.withHazards(scenario.hazards().proportional(1)));
  }

  Design unpaired() {
    return new Design(protocol.with("paired", false), scenario);
  }

  private static Information.@Nullable Calendar calendar(Protocol protocol) {
    return protocol.information() == null ? null : protocol.information().calendar();
  }

  private static @Nullable CalendarTime anyCalendarTime(Protocol protocol) {
    Information.Calendar calendar = calendar(protocol);
    return calendar != null
        ? calendar.start()
        : protocol.looks().stream().flatMap(PlannedLook::calendarTimes).findAny().orElse(null);
  }
}

package org.pemax.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.access.Role;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;
import org.pemax.web.guard.Problem;

/** Holds the OpenAPI document against what the server takes and answers. */
class OpenApiIT {
  private record Operation(String method, String path, JsonNode description) {
    JsonNode body() {
      return description.at("/requestBody/content/application~1json/schema");
    }

    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  private static final List<Operation> operations = new ArrayList<>();
  private static final Server server = Server.shared();
  private static JsonNode api;
  private static TestTrial trial;

  @BeforeAll
  static void readTheDocumentAndRunATrial() throws IOException {
    api = server.anonymous().get("/q/openapi?format=json").ok().json();
    for (Map.Entry<String, JsonNode> path : api.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> route : path.getValue().properties()) {
        operations.add(
            new Operation(
                route.getKey().toUpperCase(Locale.ROOT), path.getKey(), route.getValue()));
      }
    }
    MonitoredTrial monitored =
        MonitoredTrial.locked(
            server, Files.readString(Path.of("src/main/resources/demo/protocol.json")));
    trial = monitored.trial();
    conforms(
        "POST /api/v1/trials/{id}/data",
        monitored.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01"));
    monitored.awaitLooks(1);
    conforms(
        "POST /api/v1/trials/{id}/looks/{n}/decision", monitored.decide(1, "continue", "Early"));
    conforms(
        "POST /api/v1/trials/{id}/protocol/requests",
        trial
            .sponsor()
            .post(
                trial.path("protocol/requests"),
                Map.of("finalLook", "1977-01-01", "reason", "Cost")));
    conforms(
        "PUT /api/v1/trials/{id}/members/{username}",
        server
            .admin()
            .put(trial.path("members/" + server.newAccount()), Map.of("role", "auditor")));
  }

  @Test
  void everyRouteHasASummaryItsUsersAndItsErrors() {
    assertThat(operations)
        .hasSizeGreaterThan(40)
        .allSatisfy(
            route -> {
              assertThat(route.path()).startsWith("/api/v1/");
              // The generator's own stand-in is the method's name in Title Case.
              assertThat(route.description().path("summary").asText()).containsPattern(" [a-z]");
              assertThat(route.description().path("description").asText()).contains("Who: ");
              assertThat(
                      route.description().at("/responses/default/content").has(Problem.MEDIA_TYPE))
                  .isTrue();
            });
    assertThat(api.findValuesAsText("operationId")).doesNotHaveDuplicates();
    assertThat(api.findValuesAsText("$ref"))
        .allMatch(reference -> !api.at(reference.substring(1)).isEmpty());
    assertThat(api.at("/components/schemas/Role/enum").toString()).contains("\"board-member\"");
  }

  @Test
  void aBodysSchemaHasTheFieldsThatItsRouteKnows() {
    TestTrial draft = server.newTrial();
    draft.statistician().put(draft.path("protocol"), Map.of()).ok();
    assertThat(operations.stream().filter(route -> !route.body().isMissingNode()))
        .hasSizeGreaterThan(14)
        .allSatisfy(
            route -> {
              String refusal = send(route, draft, Map.of("noSuchField", 1)).expect(400).detail();
              JsonNode schema = resolved(route.body());
              if (schema.has("additionalProperties")) {
                assertThat(refusal).contains(schema.at("/required/0").textValue());
              } else {
                assertThat(fields(schema)).containsExactlyInAnyOrderElementsOf(known(refusal));
              }
            });
  }

  @Test
  void aRouteListsTheOptionsThatItKnows() {
    assertThat(operations)
        .allSatisfy(
            route -> {
              Operation asked =
                  new Operation(
                      route.method(), route.path() + "?noSuchOption=1", route.description());
              String refusal = send(asked, trial, null).expect(400).detail();
              assertThat(
                      route
                          .description()
                          .path("parameters")
                          .valueStream()
                          .map(OpenApiIT::resolved)
                          .filter(parameter -> parameter.get("in").asText().equals("query"))
                          .map(parameter -> parameter.get("name").asText()))
                  .containsExactlyInAnyOrderElementsOf(known(refusal));
            });
  }

  @Test
  void answersFollowTheirSchemas() {
    assertThat(operations.stream().filter(route -> route.method().equals("GET")))
        .allSatisfy(
            route -> {
              Reply reply = send(route, trial, null);
              if (reply.header("Content-Type").startsWith("application/json")) {
                conforms(route.toString(), reply);
              }
            });
  }

  private static Stream<String> fields(JsonNode schema) {
    return Stream.concat(
        schema.path("properties").propertyStream().map(Map.Entry::getKey),
        schema.path("allOf").valueStream().map(OpenApiIT::resolved).flatMap(OpenApiIT::fields));
  }

  /** The refusal of an unknown name lists the known ones. */
  private static List<String> known(String refusal) {
    return refusal.endsWith("None is known here.")
        ? List.of()
        : List.of(refusal.replaceAll(".*Known: |\\.$", "").split(", ", -1));
  }

  /** As the first caller whom the route admits. */
  private static Reply send(Operation route, TestTrial target, Object body) {
    String path =
        route
            .path()
            .replace("{id}", target.id())
            .replace("{username}", "chair")
            .replaceAll("\\{\\w+}", "1");
    Stream<Client> callers =
        Stream.concat(Stream.of(Role.values()).map(target::as), Stream.of(server.admin()));
    return callers
        .map(caller -> caller.send(route.method(), path, body))
        .filter(reply -> reply.status() != 403)
        .findFirst()
        .orElseThrow();
  }

  private static void conforms(String name, Reply reply) {
    Operation route =
        operations.stream().filter(one -> one.toString().equals(name)).findFirst().orElseThrow();
    JsonNode schema =
        route
            .description()
            .at("/responses/" + reply.ok().status() + "/content/application~1json/schema");
    assertThat(schema.isObject()).as("%s describes its %s", name, reply.status()).isTrue();
    assertThat(departures(reply.json(), schema, name + " ")).isEmpty();
  }

  /** Stricter than JSON Schema: a field that an object's schema does not list is a departure. */
  private static List<String> departures(JsonNode value, JsonNode given, String place) {
    JsonNode schema = resolved(given);
    if (schema.has("anyOf")) {
      return departures(value, schema.get("anyOf").get(value.isNull() ? 1 : 0), place);
    }
    String kind = value.getNodeType().name().toLowerCase(Locale.ROOT);
    String types = schema.path("type").toString();
    if (schema.has("type")
        && !types.contains(kind)
        && !(value.isIntegralNumber() && types.contains("integer"))) {
      return List.of(place + " is " + kind + ", not " + types);
    }
    if (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals)) {
      return List.of(place + " is not among " + schema.get("enum"));
    }
    List<String> found = new ArrayList<>();
    if (value.isArray()) {
      value.forEach(item -> found.addAll(departures(item, schema.path("items"), place + "[]")));
    }
    for (Map.Entry<String, JsonNode> field : value.properties()) {
      JsonNode described = schema.path("properties").path(field.getKey());
      if (!described.isMissingNode()) {
        found.addAll(departures(field.getValue(), described, place + "." + field.getKey()));
      } else if (schema.has("properties") && !schema.has("additionalProperties")) {
        found.add(place + "." + field.getKey() + " is not described");
      }
    }
    return found;
  }

  private static JsonNode resolved(JsonNode schema) {
    return schema.has("$ref") ? api.at(schema.get("$ref").asText().substring(1)) : schema;
  }
}

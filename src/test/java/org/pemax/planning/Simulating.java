package org.pemax.planning;

import static org.pemax.testing.Simulations.json;
import static org.pemax.testing.Simulations.with;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pemax.testing.Await;
import org.pemax.testing.Client;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;

/** Starts and follows one account's jobs. */
record Simulating(Client client) {
  static final String SCENARIO =
      """
      'pairs': 40, 'accrual': {'duration': 12},
      'hazards': {'control': [0.06], 'treatment': [0.03]},
      'dependence': {'model': 'moran', 'correlation': 0.25}
      """;
  static final String PLAN = "'timeUnit': 'months', 'looks': [{'events': 25}, {'events': 50}]";
  static final ObjectNode QUICK =
      json("'protocol': {" + PLAN + "}, " + SCENARIO + ", 'replicates': 200, 'seed': 7");

  /** Within the server's limit, and far longer than any test. */
  static final ObjectNode LONG = with(QUICK, "'replicates': 20000000");

  static Simulating newAccount(Server server) {
    return new Simulating(server.as(server.newAccount()));
  }

  long start(String path, Object request) {
    return client.post(path, request).expect(202).json().get("id").asLong();
  }

  long start(Object request) {
    return start("simulations", request);
  }

  JsonNode get(long id) {
    return client.get("simulations/" + id).ok().json();
  }

  String state(long id) {
    return get(id).get("state").asText();
  }

  void await(long id, String state) {
    Await.until("job " + id + " is " + state, () -> state(id).equals(state));
  }

  JsonNode ended(long id) {
    Await.until("job " + id + " has ended", () -> get(id).has("finishedAt"));
    return get(id);
  }

  Reply cancel(long id) {
    return client.post("simulations/" + id + "/cancel");
  }
}

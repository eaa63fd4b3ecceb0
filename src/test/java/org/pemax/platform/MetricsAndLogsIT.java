package org.pemax.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Await;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;

class MetricsAndLogsIT {
  private static final String MARK = "Marked";

  private final Server server = Server.shared();

  @Test
  void aFailureIsCountedAndNoResultOrMemberShows() throws IOException {
    String rows =
        Files.readString(Fixtures.data("drs.csv"))
            .replaceAll("(?m)^(\\d)", MARK + "Pair$1")
            .replace("argon", MARK + "Laser");
    MonitoredTrial drs = MonitoredTrial.locked(server, MonitoredTrial.drsProtocol());
    assertThat(gauge("pemax_looks_waiting")).isPositive();
    assertThat(gauge("pemax_outbox_pending")).as("with no channel set up").isZero();

    drs.upload(rows.replace(",1387,", "," + MARK + "Time,"), "").expect(400);
    // PostgreSQL's errors for these quote the failing row.
    whileRefusing(
        "member_change", "pair not like '" + MARK + "%'", () -> drs.upload(rows, "").expect(500));
    whileRefusing(
        "look",
        "trial_id <> '" + drs.trial().id() + "'",
        () -> {
          drs.upload(rows, "completeThrough=1975-07-01").ok();
          Await.until("the look fails", () -> drs.status().at("/nextLook/failures").asInt() > 0);
          for (String name : List.of("failing", "due", "delay_seconds")) {
            assertThat(gauge("pemax_looks_" + name)).as(name).isPositive();
          }
        });
    drs.awaitLooks(2);
    drs.decide(2, "stop", MARK + " rationale").ok();
    Client chair = drs.trial().chair();
    chair.get(drs.path("looks/2/reports/closed.html")).ok();
    for (Client caller : List.of(chair, server.anonymous())) {
      for (String prefix : List.of("", "/")) {
        caller.get(prefix + drs.path("looks/" + MARK));
        caller.get(prefix + drs.path("data/" + MARK + "?pair=" + MARK));
        caller.delete(prefix + drs.path("nothing/" + MARK));
      }
    }
    chair.get("/" + MARK + "%25zz");

    List<String> secrets = new ArrayList<>(List.of(MARK, Server.PASSWORD, "crossed", "favours"));
    for (String field : List.of("z", "value", "standardError")) {
      for (JsonNode number : drs.looks().findValues(field)) {
        secrets.add(number.asText().substring(0, 9));
      }
    }
    assertThat(secrets).hasSizeGreaterThanOrEqualTo(16);
    assertThat(metrics()).doesNotContain(secrets).doesNotContain(drs.trial().id());
    assertThat(server.log()).contains("SQLSTATE 23514").doesNotContain(secrets);
    assertThat(Files.readString(server.home().resolve("database/postgresql.log")))
        .doesNotContain(secrets);
  }

  private void whileRefusing(String table, String allowed, Runnable action) {
    server.sql(
        "alter table " + table + " add constraint refusing check (" + allowed + ") not valid");
    try {
      action.run();
    } finally {
      server.sql("alter table " + table + " drop constraint refusing");
    }
  }

  private String metrics() {
    return server.admin().get("/q/metrics").ok().text();
  }

  private double gauge(String name) {
    String line =
        metrics().lines().filter(one -> one.startsWith(name + " ")).findAny().orElseThrow();
    return Double.parseDouble(line.substring(name.length()));
  }
}

package org.pemax.web.api;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.hibernate.Session;

/** Gauges of the work that waits in the database. They name no trial and use nothing by arm. */
@Singleton
class Backlog {
  private final MeterRegistry registry;
  private final Session session;

  Backlog(MeterRegistry registry, Session session) {
    this.registry = registry;
    this.session = session;
  }

  void register(@Observes StartupEvent start) {
    gauge(
        "pemax.looks.waiting",
        "Looks that wait for their cut-off or their data",
        "select count(waits_for) from next_look");
    gauge(
        "pemax.looks.due",
        "Looks that can run and have not",
        "select count(due_since) from next_look");
    gauge(
        "pemax.looks.failing",
        "Looks whose last try failed",
        "select count(*) from next_look where failures > 0");
    gauge(
        "pemax.looks.delay.seconds",
        "How long the oldest look that should run by itself has been due",
        "select extract(epoch from now() - min(due_since)) from next_look where automatic");
    gauge(
        "pemax.outbox.pending",
        "Mails and webhooks that have yet to be delivered",
        "select count(*) from outbox");
  }

  private void gauge(String name, String description, String query) {
    Gauge.builder(name, () -> read(query)).description(description).register(registry);
  }

  /** NaN while the database is unreachable, so that the other metrics are still served. */
  private double read(String query) {
    String number = "select cast(coalesce((" + query + "), 0) as double precision)";
    try {
      return QuarkusTransaction.requiringNew()
          .call(() -> session.createNativeQuery(number, Double.class).getSingleResult());
    } catch (RuntimeException e) {
      return Double.NaN;
    }
  }
}

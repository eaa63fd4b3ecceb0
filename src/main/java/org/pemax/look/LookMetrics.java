package org.pemax.look;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.hibernate.Session;

/** Gauges of the trials' next looks, summed over the database. They name no trial. */
@Singleton
class LookMetrics {
  private final MeterRegistry registry;
  private final Session session;

  LookMetrics(MeterRegistry registry, Session session) {
    this.registry = registry;
    this.session = session;
  }

  void register(@Observes StartupEvent start) {
    gauge("waiting", "Looks that wait for their cut-off or their data", "count(waits_for)");
    gauge("due", "Looks that can run and have not", "count(due_since)");
    gauge("failing", "Looks whose last try failed", "count(*) filter (where failures > 0)");
    gauge(
        "delay.seconds",
        "How long the oldest look that should run by itself has been due",
        "coalesce(extract(epoch from now() - min(due_since) filter (where automatic)), 0)");
  }

  private void gauge(String name, String description, String aggregate) {
    Gauge.builder("pemax.looks." + name, () -> read(aggregate))
        .description(description)
        .register(registry);
  }

  /** NaN while the database is unreachable, so that the other metrics are still served. */
  private double read(String aggregate) {
    String query = "select cast(" + aggregate + " as double precision) from next_look";
    try {
      return QuarkusTransaction.requiringNew()
          .call(() -> session.createNativeQuery(query, Double.class).getSingleResult());
    } catch (RuntimeException e) {
      return Double.NaN;
    }
  }
}

package org.pemax.notify;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.jboss.logging.Logger;
import org.pemax.input.Names;
import org.pemax.platform.Faults;
import org.pemax.platform.Times;

/**
 * Empties the outbox. A delivery's row is held while it is sent, so only a crash between the
 * sending and the commit repeats one. Each channel has its own turn, and cannot hold up the other.
 */
@Singleton
class Courier {
  private static final Logger LOG = Logger.getLogger(Courier.class);
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  /** About three days of attempts. */
  private static final int MOST_ATTEMPTS = 82;

  private final MailChannel mail;
  private final WebhookChannel webhook;
  private final Outbox outbox;
  private final MeterRegistry metrics;
  private final Map<Thread, CountDownLatch> sending = new ConcurrentHashMap<>();
  private volatile boolean stopping;

  Courier(MailChannel mail, WebhookChannel webhook, Outbox outbox, MeterRegistry metrics) {
    this.mail = mail;
    this.webhook = webhook;
    this.outbox = outbox;
    this.metrics = metrics;
  }

  @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sendMail() {
    drain(mail);
  }

  @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sendWebhooks() {
    drain(webhook);
  }

  /** Cuts short the attempts under way, while they still have a database to record that in. */
  void stop(@Observes ShutdownEvent shutdown) throws InterruptedException {
    stopping = true;
    sending.keySet().forEach(Thread::interrupt);
    for (CountDownLatch done : sending.values()) {
      var unused = done.await(5, TimeUnit.SECONDS);
    }
  }

  /** The wait after so many failed attempts, from 1. */
  static Duration pause(int failures) {
    return Times.pause(failures, LONGEST_PAUSE);
  }

  private void drain(Channel channel) {
    CountDownLatch done = new CountDownLatch(1);
    sending.put(Thread.currentThread(), done);
    try {
      boolean more = channel.configured();
      while (more && !stopping) {
        more = QuarkusTransaction.requiringNew().call(() -> sendNext(channel));
      }
    } catch (RuntimeException fault) {
      if (!stopping) {
        Faults.logUnlessOutage("sending notices by " + channel.name(), fault);
      }
    } finally {
      sending.remove(Thread.currentThread());
      done.countDown();
    }
  }

  private boolean sendNext(Channel channel) {
    Optional<Outbox.Delivery> claimed = outbox.claim(channel);
    claimed.ifPresent(
        delivery -> {
          String outcome = attempt(channel, delivery);
          metrics
              .counter("pemax.notices", "channel", channel.name(), "outcome", outcome)
              .increment();
        });
    return claimed.isPresent();
  }

  private String attempt(Channel channel, Outbox.Delivery delivery) {
    Notice notice = delivery.notice();
    try {
      channel.send(notice, delivery.username());
      outbox.remove(delivery);
      return "sent";
    } catch (IOException refusal) {
      int failures = delivery.failures() + 1;
      boolean last = failures >= MOST_ATTEMPTS;
      String cause = Objects.requireNonNullElse(refusal.getMessage(), refusal.toString());
      LOG.warnf(
          "The %s%s for look %s of trial %s (%s) was not delivered (attempt %s, %s): %s",
          channel.name(),
          delivery.username() == null ? "" : " to " + delivery.username(),
          notice.look(),
          notice.trialId(),
          Names.of(notice.kind()),
          failures,
          last ? "the last" : "next in " + pause(failures).toSeconds() + " s",
          StringUtils.abbreviate(cause.replaceAll("\\p{Cntrl}", " "), 300));
      if (last) {
        outbox.remove(delivery);
        return "abandoned";
      }
      outbox.postpone(delivery, pause(failures));
      return "postponed";
    }
  }
}

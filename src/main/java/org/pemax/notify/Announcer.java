package org.pemax.notify;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.pemax.look.LookEvents;
import org.pemax.look.Timetable;
import org.pemax.platform.Faults;
import org.pemax.platform.Settings;
import org.pemax.trial.plan.ProtocolVersion;

/** Puts a notice in the outbox, in the transaction of what it tells of, once for each cause. */
@Singleton
class Announcer {
  private final List<Channel> channels;
  private final Outbox outbox;
  private final Timetable timetable;
  private final Duration grace;

  Announcer(
      MailChannel mail,
      WebhookChannel webhook,
      Outbox outbox,
      Timetable timetable,
      Settings settings) {
    this.channels = Stream.<Channel>of(mail, webhook).filter(Channel::configured).toList();
    this.outbox = outbox;
    this.timetable = timetable;
    this.grace = NoticeSettings.grace(settings);
  }

  void ready(@Observes LookEvents.Ready event) {
    announce(Notice.Kind.READY, event.trialId(), event.look(), "recorded");
  }

  void failed(@Observes LookEvents.Failed event) {
    announce(Notice.Kind.FAILED, event.trialId(), event.look(), "failing");
  }

  @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void findOverdue() {
    if (channels.isEmpty()) {
      return;
    }
    try {
      for (Timetable.Overdue late : timetable.overdue(grace)) {
        String cause = late.due() ? "not run" : "waiting";
        QuarkusTransaction.requiringNew()
            .run(() -> announce(Notice.Kind.OVERDUE, late.trialId(), late.look(), cause));
      }
    } catch (RuntimeException fault) {
      Faults.logUnlessOutage("finding the looks that are overdue", fault);
    }
  }

  private void announce(Notice.Kind kind, String trialId, int look, String cause) {
    if (channels.isEmpty()) {
      return;
    }
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    Notice notice = new Notice(UUID.randomUUID(), kind, trialId, look, now);
    // After an amendment, the same number may stand for another look.
    int plan = ProtocolVersion.latest(trialId).orElseThrow().version;
    if (outbox.add(notice, cause + " under protocol " + plan)) {
      for (Channel channel : channels) {
        channel.recipients(notice).forEach(username -> outbox.queue(notice, channel, username));
      }
    }
  }
}

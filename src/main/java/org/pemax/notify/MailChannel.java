package org.pemax.notify;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Account;
import org.pemax.platform.Settings;
import org.pemax.trial.Trials;

/** Mails each notice to the trial's members, one plain-text message each. */
@Singleton
class MailChannel implements Channel {
  private static final String READERS =
      """
      select a from Account a join Membership m on m.username = a.username
      where m.trialId = ?1 and m.role in ?2 and m.status = ACTIVE
        and a.active and a.email is not null
      order by a.username
      """;

  private final Settings settings;
  private final EntityManager database;
  private final Trials trials;
  private final ReactiveMailer mailer;
  private final Vertx vertx;

  MailChannel(
      Settings settings,
      EntityManager database,
      Trials trials,
      ReactiveMailer mailer,
      Vertx vertx) {
    this.settings = settings;
    this.database = database;
    this.trials = trials;
    this.mailer = mailer;
    this.vertx = vertx;
  }

  @Override
  public String name() {
    return "mail";
  }

  @Override
  public boolean configured() {
    return MailSettings.configured(settings);
  }

  @Override
  public List<@Nullable String> recipients(Notice notice) {
    List<@Nullable String> usernames = new ArrayList<>();
    readers(notice).forEach(account -> usernames.add(account.username));
    return usernames;
  }

  /** Goes to the account's present address, and nowhere if it has since left the trial. */
  @Override
  public void send(Notice notice, @Nullable String username) throws IOException {
    Optional<Account> reader =
        readers(notice).stream().filter(account -> account.username.equals(username)).findFirst();
    if (reader.isEmpty()) {
      return;
    }
    // Started from any other thread, the mailer can miss the server's greeting and then hang.
    Context eventLoop = vertx.getOrCreateContext();
    try {
      mailer
          .send(message(notice, reader.get()))
          .runSubscriptionOn(start -> eventLoop.runOnContext(ignored -> start.run()))
          .await()
          .atMost(PATIENCE);
    } catch (TimeoutException e) {
      throw new IOException("The mail server did not answer in time", e);
    } catch (RuntimeException e) {
      throw new IOException(ExceptionUtils.getRootCauseMessage(e), e);
    }
  }

  private List<Account> readers(Notice notice) {
    return database
        .createQuery(READERS, Account.class)
        .setParameter(1, notice.trialId())
        .setParameter(2, notice.kind().readers)
        .getResultList();
  }

  /** Free text stays in the body: ids, usernames and addresses have no character to escape. */
  private Mail message(Notice notice, Account reader) {
    String news =
        "Look %s of trial %s %s".formatted(notice.look(), notice.trialId(), state(notice.kind()));
    String text =
        """
        %s.

        Trial: %s

        %s
        %s

        pemax never sends a result by mail.
        """
            .formatted(
                news,
                trials.get(notice.trialId()).title,
                advice(notice.kind()),
                notice.link(settings.url()));
    // The same on each attempt, so that a mailbox can drop a repeat.
    String id =
        "<%s.%08x@%s>"
            .formatted(notice.id(), reader.username.hashCode(), MailSettings.domain(settings));
    return Mail.withText(reader.email, "[pemax] " + news, text)
        .addHeader("Message-ID", id)
        .addHeader("Auto-Submitted", "auto-generated");
  }

  private static String state(Notice.Kind kind) {
    return switch (kind) {
      case READY -> "is ready";
      case OVERDUE -> "is overdue";
      case FAILED -> "has failed";
    };
  }

  private static String advice(Notice.Kind kind) {
    return switch (kind) {
      case READY -> "Log in to read its report:";
      case OVERDUE -> "Log in to see what it waits for:";
      case FAILED -> "Nothing was recorded and no alpha was spent. Log in to see its state:";
    };
  }
}

package org.pemax.notify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.access.Role;
import org.pemax.input.Names;
import org.pemax.notify.LoopbackHooks.Call;
import org.pemax.notify.LoopbackMail.Letter;
import org.pemax.testing.Await;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.FormClient;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

/** One private server that sends to mail and HTTP servers of this test's own. */
class NoticesIT {
  private static final List<String> SECRETS =
      List.of("whsec_" + "A1b2".repeat(8), "c3D4".repeat(11));
  private static LoopbackMail mail;
  private static LoopbackHooks hooks;
  private static Server server;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    mail = new LoopbackMail(folder);
    hooks = new LoopbackHooks();
    Map<String, String> variables = new HashMap<>(mail.variables());
    variables.put("PEMAX_WEBHOOK_URL", hooks.url());
    variables.put("PEMAX_WEBHOOK_SECRET", String.join(",", SECRETS));
    server = Server.start(variables);
    for (Role role : Role.values()) {
      server.as(Names.of(role)).put("me/email", Map.of("email", address(role))).ok();
    }
  }

  @AfterAll
  static void stop() {
    server.close();
    hooks.close();
    mail.close();
  }

  @AfterEach
  void acceptEverything() {
    hooks.status = call -> 204;
    mail.full.clear();
  }

  @Test
  void aLookThatCrossedIsAnnouncedInTheSameWordsAsOneThatDidNot() throws Exception {
    MonitoredTrial drs = MonitoredTrial.drs(server, 2);
    String id = drs.trial().id();
    awaitDelivery();

    assertThat(drs.looks().get("looks").findValuesAsText("crossed"))
        .containsExactly("false", "true");
    List<Letter> first = mail.about("Look 1 of trial " + id + " is ready");
    List<Letter> second = mail.about("Look 2 of trial " + id + " is ready");
    assertThat(first).extracting(Letter::to).hasSize(Role.values().length).doesNotHaveDuplicates();
    assertThat(first.get(0).text()).contains(server.url() + "/trials/" + id);
    assertThat(second.stream().map(letter -> anonymous(letter.raw())))
        .containsExactlyElementsOf(first.stream().map(letter -> anonymous(letter.raw())).toList());
    List<Call> calls = hooks.of("look.ready", id);
    assertThat(calls).hasSize(2);
    for (int look = 1; look <= 2; look++) {
      Call call = calls.get(look - 1);
      assertThat(call.body().replaceFirst("\\d{4}-[\\d:T-]+Z", "TIME"))
          .isEqualTo(
              "{'type':'look.ready','timestamp':'TIME','data':{'trial':'%s','look':%s,'url':'%s'}}"
                  .formatted(id, look, server.url() + "/trials/" + id)
                  .replace('\'', '"'));
      // The scheme's own library checks the signature and the timestamp.
      for (String secret : SECRETS) {
        new Webhook(secret).verify(call.body(), call.headers());
      }
      assertThatThrownBy(
              () -> new Webhook(SECRETS.get(0)).verify(call.body() + " ", call.headers()))
          .isInstanceOf(WebhookVerificationException.class);
    }
  }

  @Test
  void aRefusalIsRetriedUnderTheSameIdAndARedirectIsNotFollowed() {
    MonitoredTrial drs = new MonitoredTrial(server.newTrial());
    String id = drs.trial().id();
    String news = "Look 1 of trial " + id + " is ready";
    hooks.status =
        call -> call.is("look.ready", id) && hooks.of("look.ready", id).size() == 1 ? 307 : 200;
    mail.full.addAll(List.of(address(Role.AUDITOR), address(Role.BOARD_MEMBER)));
    runFirstLook(drs);
    Await.until("the others have their mail", () -> mail.about(news).size() == 4);
    server.admin().delete(drs.path("members/board-member")).ok();
    mail.full.clear();
    awaitDelivery();

    assertThat(mail.about(news)).hasSize(5).noneMatch(letter -> letter.to().startsWith("board"));
    assertThat(mail.about(news).get(4).to()).isEqualTo(address(Role.AUDITOR));
    assertThat(mail.refused).extracting(Letter::id).contains(mail.about(news).get(4).id());
    List<Call> calls = hooks.of("look.ready", id);
    assertThat(calls).hasSize(2).extracting(Call::id).containsOnly(calls.get(0).id());
    assertThat(hooks.calls).extracting(Call::path).containsOnly(LoopbackHooks.PATH);
    assertThat(server.log())
        .contains("answered 307", "Mailbox full")
        .doesNotContain(LoopbackHooks.PATH, SECRETS.get(1), LoopbackMail.PASSWORD);
  }

  @Test
  void aLookThatKeepsFailingAndOneThatIsOverdueAreEachAnnouncedOnce() {
    MonitoredTrial late = MonitoredTrial.locked(server, MonitoredTrial.drsProtocol());
    MonitoredTrial failing = new MonitoredTrial(server.newTrial());
    String id = failing.trial().id();
    server.sql("alter table look add constraint broken check (trial_id <> '" + id + "')");
    try {
      runFirstLook(failing);
      Await.until("it fails", () -> failing.status().at("/nextLook/failures").asInt() > 0);
      failing.runLook().expect(503);
      Await.until("one is late", () -> !hooks.of("look.overdue", late.trial().id()).isEmpty());
      // The search that finds this one also finds the first again.
      server.sql(
          "update next_look set due_since = now() - interval '8 days' where trial_id = ?", id);
      Await.until("the other is late", () -> !hooks.of("look.overdue", id).isEmpty());
      awaitDelivery();

      assertThat(hooks.of("look.overdue", late.trial().id())).hasSize(1);
      assertThat(mail.about(late.trial().id() + " is overdue"))
          .extracting(Letter::to)
          .containsExactly(
              address(Role.CHAIR), address(Role.DATA_MANAGER), address(Role.STATISTICIAN));
      assertThat(hooks.of("look.failed", id)).hasSize(1);
      assertThat(mail.about(id + " has failed"))
          .extracting(Letter::to)
          .containsExactly(address(Role.CHAIR), address(Role.STATISTICIAN));
      // Each attempt queued this notice, and rolled back.
      assertThat(hooks.of("look.ready", id)).isEmpty();
    } finally {
      server.sql("alter table look drop constraint broken");
    }
  }

  @Test
  void aSecondServerLeavesAloneWhatTheFirstIsSendingAndTakesOverWhenItDies() {
    Map<String, String> variables =
        Map.of("PEMAX_WEBHOOK_URL", hooks.url(), "PEMAX_WEBHOOK_SECRET", SECRETS.get(0));
    MonitoredTrial held = new MonitoredTrial(server.newTrial());
    String id = held.trial().id();
    CompletableFuture<Integer> answer = new CompletableFuture<>();
    try (Server second = server.second(variables)) {
      // Only the first server signs with two keys. It is refused until the second has the notice.
      hooks.status =
          call -> !call.is("look.ready", id) ? 204 : signedOnce(call) ? answer.join() : 503;
      runFirstLook(held);
      Await.until(
          "the second server waits for an answer",
          () -> {
            server.sql(
                "update outbox set due_at = now(), failures = 0 where id in"
                    + " (select id from outbox for update skip locked)");
            return hooks.of("look.ready", id).stream().anyMatch(NoticesIT::signedOnce);
          });
      int attempts = hooks.of("look.ready", id).size();
      hooks.status = call -> 204;
      String later = MonitoredTrial.drs(server, 1).trial().id();
      Await.until("a later notice passes it", () -> !hooks.of("look.ready", later).isEmpty());
      assertThat(hooks.of("look.ready", id)).hasSize(attempts);

      second.kill();
      awaitDelivery();

      assertThat(hooks.of("look.ready", id)).hasSize(attempts + 1);
    } finally {
      answer.complete(500);
    }
  }

  @Test
  void aHealthyMailServerGetsEveryMailAtTheFirstAttempt() {
    MonitoredTrial trial = new MonitoredTrial(server.newTrial());
    String id = trial.trial().id();
    String news = "Look 1 of trial " + id + " is ready";
    runFirstLook(trial);
    Await.until("the members have their mail", () -> mail.about(news).size() == 6);

    // A race with the mail server's greeting shows only in some mails of many.
    server.sql(
        "insert into outbox (notice_id, channel, username) select id, 'mail', 'chair'"
            + " from notice, generate_series(1, 100) where trial_id = ? and kind = 'READY'",
        id);
    awaitDelivery();

    assertThat(server.log()).doesNotContain("did not answer in time");
    assertThat(mail.about(news)).hasSize(106);
  }

  @Test
  void usersTextStaysOutOfTheHeaders() {
    String title = "Étude =?utf-8?q?x?= Bcc: other@example.org <b>%s</b>";
    server.admin().post("trials", Map.of("id", "awkward", "title", title)).ok();
    TestTrial trial = new TestTrial(server, "awkward");
    for (Role role : List.of(Role.STATISTICIAN, Role.DATA_MANAGER)) {
      server.admin().put(trial.path("members/" + Names.of(role)), Map.of("role", role)).ok();
    }
    runFirstLook(new MonitoredTrial(trial));
    Await.until("the mail comes", () -> !mail.about("awkward is ready").isEmpty());

    Letter letter = mail.about("awkward is ready").get(0);
    assertThat(letter.text()).contains(title);
    assertThat(letter.raw().split("\r\n\r\n", 2)[0]).contains("text/plain").doesNotContain("Bcc");
  }

  @Test
  void anAddressIsCheckedAndItsChangeIsAudited() {
    Client admin = server.admin();
    Map<String, String> account =
        Map.of("username", "reader", "name", "R", "password", Server.PASSWORD, "email", "a@b.test");
    assertThat(admin.post("users", account).ok().json().get("email").asText())
        .isEqualTo("a@b.test");
    for (String bad :
        List.of("a@b.test\r\nBcc: c@b.test", "a@b.test, c@b.test", "<a@b.test>", "a")) {
      assertThat(admin.patch("users/reader", Map.of("email", bad)).expect(400).detail())
          .contains("one plain address");
    }

    assertThat(admin.patch("users/reader", Map.of("email", "")).ok().text()).doesNotContain("a@b");
    assertThat(StoredChain.of(server).last("account.changed").at("/old/email").asText())
        .isEqualTo("a@b.test");
    FormClient browser = FormClient.loggedIn(server, "reader");
    browser.post("/account/email", Map.of("email", "o'c@b.test")).expect(303);
    assertThat(admin.get("users/reader").ok().json().get("email").asText()).isEqualTo("o'c@b.test");
  }

  @Test
  void aServerWithNoSettingsQueuesNothing() {
    MonitoredTrial.drs(Server.shared(), 1);

    assertThat(Server.shared().sql("select kind from notice")).isEmpty();
  }

  /** The data comes before the lock, so the look is never overdue while it waits for them. */
  private static void runFirstLook(MonitoredTrial trial) {
    trial.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01").ok();
    trial.lock(MonitoredTrial.drsProtocol());
  }

  private static boolean signedOnce(Call call) {
    return !call.headers().firstValue("webhook-signature").orElseThrow().contains(" ");
  }

  private static void awaitDelivery() {
    Await.until("the outbox is empty", () -> server.sql("select id from outbox").isEmpty());
  }

  /** Without the look's number, and the headers that differ in every mail. */
  private static String anonymous(String letter) {
    return letter.replaceAll("Look \\d", "Look").replaceAll("(?m)^(Date|Message-ID): .*", "");
  }

  private static String address(Role role) {
    return Names.of(role) + "@example.org";
  }
}

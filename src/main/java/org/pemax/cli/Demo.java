package org.pemax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import org.pemax.access.AccessLock;
import org.pemax.access.Accounts;
import org.pemax.access.Actor;
import org.pemax.access.NewAccount;
import org.pemax.access.Role;
import org.pemax.input.Names;
import org.pemax.platform.Banner;
import org.pemax.platform.DemoRequested;
import org.pemax.platform.PrivateFiles;
import org.pemax.platform.Secrets;
import org.pemax.platform.Settings;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.trial.Members;
import org.pemax.trial.Trials;
import org.pemax.trial.data.UploadOptions;
import org.pemax.trial.data.Uploads;
import org.pemax.trial.plan.Protocols;

/** The trial that {@code serve --demo} adds once, through the same services as any other. */
@ApplicationScoped
class Demo {
  private static final String TRIAL = "demo";
  private static final String TITLE =
      "Diabetic Retinopathy Study (demonstration, simulated entry dates)";
  private static final String SOURCE =
      "Data: Huster, Brookmeyer and Self (1989), from the R package survival (LGPL). The entry"
          + " dates and the monitoring plan are made up.";
  private static final CalendarTime COMPLETE = CalendarTime.of(LocalDate.of(1982, 1, 1));

  private final Settings settings;
  private final Banner banner;
  private final Accounts accounts;
  private final Trials trials;
  private final Members members;
  private final Protocols protocols;
  private final Uploads uploads;

  Demo(
      Settings settings,
      Banner banner,
      Accounts accounts,
      Trials trials,
      Members members,
      Protocols protocols,
      Uploads uploads) {
    this.settings = settings;
    this.banner = banner;
    this.accounts = accounts;
    this.trials = trials;
    this.members = members;
    this.protocols = protocols;
    this.uploads = uploads;
  }

  /** One transaction, so that a start that is cut short leaves nothing behind. */
  @Transactional
  void ensure(@Observes DemoRequested request) throws IOException {
    AccessLock.take();
    Path logins = settings.home().resolve("demo-logins.txt");
    if (trials.find(TRIAL).isEmpty()) {
      PrivateFiles.write(logins, create());
    } else if (!trials.get(TRIAL).title.equals(TITLE)) {
      banner.add("There is no demonstration: another trial has the id demo.");
      return;
    }
    banner.add("The demonstration trial is at " + settings.url() + "/trials/" + TRIAL);
    banner.add(SOURCE);
    if (Files.exists(logins)) {
      banner.add("Its five looks run by themselves. Log in as demo-chair to sign a decision:");
      Files.readAllLines(logins).forEach(banner::add);
    }
  }

  /** Returns the usernames and passwords. */
  private String create() throws IOException {
    trials.create(Actor.SYSTEM, TRIAL, TITLE);
    StringBuilder logins = new StringBuilder();
    for (Role role : Role.values()) {
      String name = "Demo " + Names.of(role).replace('-', ' ');
      String password = Secrets.password();
      accounts.create(Actor.SYSTEM, new NewAccount(username(role), name, password));
      members.grant(Actor.SYSTEM, TRIAL, username(role), role);
      logins.append("  %-18s %s%n".formatted(username(role), password));
    }
    Actor statistician = accounts.actor(username(Role.STATISTICIAN));
    protocols.saveDraft(
        statistician, TRIAL, Protocol.parse(new String(resource("protocol.json"), UTF_8)));
    protocols.lock(statistician, TRIAL);
    uploads.upload(
        accounts.actor(username(Role.DATA_MANAGER)),
        TRIAL,
        resource("drs.csv"),
        new UploadOptions(COMPLETE, SOURCE, false));
    return logins.toString();
  }

  private static String username(Role role) {
    return "demo-" + Names.of(role);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream file =
        Objects.requireNonNull(Demo.class.getResourceAsStream("/demo/" + name))) {
      return file.readAllBytes();
    }
  }
}

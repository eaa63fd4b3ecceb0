package org.pemax.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.pemax.access.Approvals;
import org.pemax.access.FirstAdmin;
import org.pemax.platform.Banner;
import org.pemax.platform.DemoRequested;
import org.pemax.platform.Settings;

/** What the server does between its migrations and its end. */
@Singleton
public class ServerLife implements QuarkusApplication {
  private final Settings settings;
  private final FirstAdmin firstAdmin;
  private final Approvals approvals;
  private final Banner banner;
  private final Event<DemoRequested> demo;

  ServerLife(
      Settings settings,
      FirstAdmin firstAdmin,
      Approvals approvals,
      Banner banner,
      Event<DemoRequested> demo) {
    this.settings = settings;
    this.firstAdmin = firstAdmin;
    this.approvals = approvals;
    this.banner = banner;
    this.demo = demo;
  }

  void prepare(@Observes @Priority(100) StartupEvent start) {
    // At once, so that a later failure to start cannot lose a generated password.
    System.out.println(
        Boolean.getBoolean("pemax.reset-admin") ? firstAdmin.reset() : firstAdmin.ensure());
    Long approval = Long.getLong("pemax.approve");
    if (approval != null) {
      System.out.println(approvals.approveAsOperator(approval));
    }
    if (Boolean.getBoolean("pemax.demo")) {
      demo.fire(new DemoRequested());
    }
  }

  @Override
  public int run(String... args) {
    System.out.println("pemax is ready at " + settings.url());
    banner.take().forEach(System.out::println);
    Quarkus.waitForExit();
    return 0;
  }
}

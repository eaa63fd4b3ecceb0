package org.pemax.web.page;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The machine's own Chromium, headless. No browser is ever downloaded. */
public record Chromium(Playwright driver, Browser browser) implements AutoCloseable {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");
  private static final List<String> OFFLINE =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  /** Skips the calling tests if there is none, unless PEMAX_REQUIRE_BROWSER is 1. */
  public static Chromium startOrSkip() {
    Optional<Path> program = find();
    if (program.isEmpty()) {
      String missing = "no Chromium was found. Put chromium on PATH, or name it in PEMAX_BROWSER.";
      if ("1".equals(System.getenv("PEMAX_REQUIRE_BROWSER"))) {
        throw new AssertionError("The browser tests are required, but " + missing);
      }
      System.out.println("SKIPPED the browser tests: " + missing);
      Assumptions.abort(missing);
    }
    Playwright driver =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    return new Chromium(
        driver,
        driver
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(program.orElseThrow())
                    .setArgs(OFFLINE)));
  }

  private static Optional<Path> find() {
    String named = System.getenv("PEMAX_BROWSER");
    Stream<Path> candidates =
        named != null
            ? Stream.of(Path.of(named))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
    return candidates.filter(Files::isExecutable).findFirst();
  }

  @Override
  public void close() {
    driver.close();
  }
}

package org.pemax.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pemax.testing.Server;

/**
 * One person in a browser. Closing it fails on any script error, console error, breach of the
 * content policy, request to another origin, unlabelled field, broken table or page too wide for a
 * tablet.
 */
public final class Visit implements AutoCloseable {
  private static final String FLAWS =
      """
      () => [...document.querySelectorAll('input:not([type=hidden]), select, textarea')]
          .filter(field => !field.labels.length && !field.ariaLabel)
          .map(field => 'no label: ' + field.name)
          .concat(document.querySelectorAll('h1').length === 1 ? [] : ['not one h1'])
          .concat([...document.querySelectorAll('table')]
              .filter(table => getComputedStyle(table).display !== 'table')
              .map(table => 'a style breaks the table ' + table.className))
          .concat(document.documentElement.scrollWidth > innerWidth ? ['too wide'] : [])
      """;

  private static final String FOCUSED =
      """
      () => {
        const focused = document.activeElement;
        const shown = getComputedStyle(focused).outlineStyle !== 'none';
        return shown ? (focused.labels?.[0] ?? focused).innerText : '';
      }
      """;

  private final Page page;
  private final List<String> faults = new ArrayList<>();

  Visit(Chromium chromium, Server server, String username, String password) {
    this(chromium, server, List.of());
    open("/").fill("Username", username).fill("Password", password).press("Log in").sees("Log out");
  }

  /** Not yet logged in. Besides the server, it may go to the origins given. */
  public Visit(Chromium chromium, Server server, List<String> elsewhere) {
    page =
        chromium
            .browser()
            .newPage(
                new Browser.NewPageOptions().setBaseURL(server.url()).setViewportSize(768, 1024));
    page.setDefaultTimeout(60_000);
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          // A refused form is logged too; the listener below judges those.
          if (message.type().equals("error") && !message.text().contains("status of 4")) {
            faults.add(message.text());
          }
        });
    page.onResponse(
        response -> {
          if (response.status() >= 400
              && response.request().method().equals("GET")
              && !response.request().isNavigationRequest()) {
            faults.add(response.status() + " for " + response.url());
          }
        });
    page.onRequest(
        request -> {
          if (Stream.concat(Stream.of(server.url()), elsewhere.stream())
              .noneMatch(origin -> request.url().startsWith(origin + "/"))) {
            faults.add("A request to " + request.url());
          }
        });
  }

  public Page page() {
    return page;
  }

  public Visit open(String path) {
    page.navigate(path);
    return inspect();
  }

  public Visit follow(String link) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link)).first().click();
    return this;
  }

  public Visit press(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).first().click();
    return this;
  }

  public Visit unfold(String summary) {
    page.locator("summary").getByText(summary).click();
    return this;
  }

  /** Presses Tab until the focus is on what has this text or label, and shows there. */
  public Visit tabTo(String name) {
    for (int presses = 0; presses < 40; presses++) {
      page.keyboard().press("Tab");
      if (((String) page.evaluate(FOCUSED)).strip().startsWith(name)) {
        return this;
      }
    }
    throw new AssertionError("The Tab key does not reach " + name);
  }

  /** The first visible field whose label starts so. */
  public Locator field(String label) {
    return page.getByLabel(Pattern.compile("^\\s*" + label))
        .filter(new Locator.FilterOptions().setVisible(true))
        .first();
  }

  public Visit fill(String label, String text) {
    field(label).fill(text);
    return this;
  }

  public Visit choose(String label, String option) {
    field(label).selectOption(option);
    return this;
  }

  public Visit tick(String label) {
    field(label).check();
    return this;
  }

  public Visit attach(String label, byte[] bytes) {
    field(label).setInputFiles(new FilePayload("members.csv", "text/csv", bytes));
    return this;
  }

  /** Waits for the text to show. */
  public Visit sees(String text) {
    page.getByText(text).filter(new Locator.FilterOptions().setVisible(true)).first().waitFor();
    page.waitForLoadState();
    return inspect();
  }

  public String text() {
    return page.locator("main").innerText();
  }

  public Path download(Runnable click) {
    return page.waitForDownload(click).path();
  }

  private Visit inspect() {
    ((List<?>) page.evaluate(FLAWS)).forEach(flaw -> faults.add(page.url() + ": " + flaw));
    return this;
  }

  @Override
  public void close() {
    page.close();
    assertThat(faults).isEmpty();
  }
}

package org.pemax.report.document;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.pemax.report.summary.Words;

/** A whole report, as one self-contained HTML file or as a PDF. */
public record Document(Heading heading, List<Section> sections) {
  private static final int LONGEST_RUNNING_TITLE = 70;
  private static final String COMMON = Assets.text("blocks.css") + Assets.text("document.css");
  private static final String BROWSER = COMMON + Assets.text("browser.css");
  private static final String PAPER = COMMON + Assets.text("pdf.css");

  /** Lets the HTML use its own style sheet and nothing else. */
  private static final String CONTENT_POLICY =
      "default-src 'none'; style-src 'sha256-"
          + sha256(BROWSER)
          + "'; base-uri 'none'; form-action 'none'";

  /** Who may read a report. */
  public enum Audience {
    OPEN("Pooled over the arms. For the sponsor and all others with a role in the trial."),
    CLOSED("Unblinded results. For the monitoring board and its statisticians only.");

    private final String caution;

    Audience(String caution) {
      this.caution = caution;
    }
  }

  /**
   * What every page says of its report.
   *
   * @param look such as "Look 2 of 5"
   * @param cutoff such as "Cut-off 2021-03-04"
   */
  public record Heading(Audience audience, String trial, String look, String cutoff) {
    String kind() {
      return audience == Audience.OPEN ? "Open report" : "Closed report";
    }
  }

  /** The formats, named as a file ends. */
  public enum Format {
    HTML,
    PDF
  }

  public byte[] render(Format format) {
    return format == Format.PDF ? Pdf.of(page(false)) : html().getBytes(StandardCharsets.UTF_8);
  }

  public String html() {
    return "<!DOCTYPE html>\n" + page(true) + "\n";
  }

  private String page(boolean browser) {
    Markup out = new Markup().open("html", "lang", "en").open("head");
    out.empty("meta", "charset", "utf-8");
    if (browser) {
      out.empty("meta", "http-equiv", "Content-Security-Policy", "content", CONTENT_POLICY);
      out.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    }
    out.element("title", heading.kind() + ": " + heading.trial + ", " + heading.look);
    out.style(browser ? BROWSER : PAPER).close().open("body");
    writeBanner(out);
    out.open("main").open("div", "class", "title");
    out.element("p", heading.kind(), "class", "kind").element("h1", heading.trial);
    out.element("p", heading.look + " · " + heading.cutoff, "class", "subtitle");
    Block.note(heading.audience.caution).write(out);
    out.close();
    if (browser) {
      out.open("nav", "aria-label", "Contents");
      sections.forEach(
          section -> out.element("a", section.title(), "href", "#" + section.id()).text(" "));
      out.close();
    }
    sections.forEach(section -> section.write(out));
    return out.close().close().close().toString();
  }

  private void writeBanner(Markup out) {
    String mark = heading.audience == Audience.OPEN ? "mark outlined" : "mark solid";
    out.open("header", "class", "banner").open("div");
    out.element("strong", heading.audience.name(), "class", mark).text(" ");
    out.element("span", heading.cutoff + " · " + heading.look + " · ");
    out.element("span", Words.shorten(heading.trial, LONGEST_RUNNING_TITLE)).close().close();
  }

  private static String sha256(String text) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

package org.pemax.report.document;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes markup that is both HTML and well-formed XML. Text and attribute values are always
 * escaped, so nothing that a user typed can become an element.
 */
public final class Markup {
  private static final int REPLACEMENT = 0xFFFD;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element; {@code attributes} alternate name and value. */
  public Markup open(String tag, String... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  public Markup element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** A void element of HTML, or an empty one of SVG. */
  public Markup empty(String tag, String... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  public Markup text(String text) {
    text.codePoints().forEach(this::escape);
    return this;
  }

  public Markup add(Markup finished) {
    out.append(finished.out);
    return this;
  }

  /** For the application's own style sheets only. */
  Markup style(String css) {
    out.append("<style>").append(css).append("</style>");
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private StringBuilder start(String tag, String[] attributes) {
    out.append('<').append(tag);
    for (int i = 0; i + 1 < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1]);
      out.append('"');
    }
    return out;
  }

  private void escape(int character) {
    switch (character) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\n', '\r', '\t' -> out.appendCodePoint(character);
      default -> out.appendCodePoint(printable(character) ? character : REPLACEMENT);
    }
  }

  /** XML forbids most of these; the direction overrides could reorder the numbers after them. */
  private static boolean printable(int character) {
    return !Character.isISOControl(character)
        && Character.getType(character) != Character.SURROGATE
        && !(character >= 0x202A && character <= 0x202E)
        && !(character >= 0x2066 && character <= 0x2069)
        && character != 0xFFFE
        && character != 0xFFFF;
  }
}

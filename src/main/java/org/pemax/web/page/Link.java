package org.pemax.web.page;

/** An item of a menu. It is current on its own page and on those below it. */
public record Link(String label, String href, boolean current) {
  static Link to(String label, String href, String path) {
    return new Link(label, href, path.equals(href) || path.startsWith(href + "/"));
  }
}

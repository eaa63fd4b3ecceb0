package org.pemax.report.document;

/** Small print, which stays on the page of a short table that it follows. */
record Note(String text) implements Block {
  @Override
  public void write(Markup out) {
    out.element("p", text, "class", "note");
  }
}

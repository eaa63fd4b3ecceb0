package org.pemax.report.document;

import java.util.List;

/** A part of a report, which a page can show as well. It holds no script or inline style. */
public interface Block {
  void write(Markup out);

  /** Escaped, and so safe to put into a template unchanged. */
  default String html() {
    Markup out = new Markup();
    write(out);
    return out.toString();
  }

  static Block paragraph(String text) {
    return out -> out.element("p", text);
  }

  /** The sentence that a section starts with. */
  static Block lead(String text) {
    return out -> out.element("p", text, "class", "lead");
  }

  static Block subheading(String text) {
    return out -> out.element("h3", text);
  }

  /** Small print: an assumption, or how to read what is above. */
  static Block note(String text) {
    return new Note(text);
  }

  /** Blocks that a page break must not part. */
  static Block together(Block... blocks) {
    return out -> {
      out.open("div", "class", "together");
      List.of(blocks).forEach(block -> block.write(out));
      out.close();
    };
  }

  /** Text to be copied exactly. */
  static Block verbatim(String text) {
    return out -> out.element("pre", text, "class", "verbatim");
  }

  /** Sentences that must not be missed; nothing if there are none. */
  static Block notice(String title, List<String> sentences) {
    return out -> {
      if (!sentences.isEmpty()) {
        out.open("div", "class", "notice", "role", "note").element("strong", title).open("ul");
        sentences.forEach(sentence -> out.element("li", sentence));
        out.close().close();
      }
    };
  }
}

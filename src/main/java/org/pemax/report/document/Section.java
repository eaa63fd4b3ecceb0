package org.pemax.report.document;

import java.util.List;

/**
 * A titled run of blocks.
 *
 * @param id its anchor, by which a page can also pick it
 */
public record Section(String id, String title, List<Block> blocks) implements Block {
  public Section {
    blocks = List.copyOf(blocks);
  }

  public Section(String id, String title, Block... blocks) {
    this(id, title, List.of(blocks));
  }

  @Override
  public void write(Markup out) {
    out.open("section", "id", id, "class", "report-section");
    out.element("h2", title);
    blocks.forEach(block -> block.write(out));
    out.close();
  }
}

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
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      boolean noted = i + 1 < blocks.size() && blocks.get(i + 1) instanceof Note;
      (noted && isShortTable(block) ? Block.together(block, blocks.get(++i)) : block).write(out);
    }
    out.close();
  }

  private static boolean isShortTable(Block block) {
    return (block instanceof Table table && table.isShort())
        || (block instanceof Facts facts && facts.isShort());
  }
}

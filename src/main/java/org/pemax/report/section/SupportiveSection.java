package org.pemax.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pemax.input.Figures;
import org.pemax.protocol.Arms;
import org.pemax.report.document.Block;
import org.pemax.report.document.Section;
import org.pemax.report.document.Table;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.ClosedLook;
import org.pemax.stats.method.MethodResult;
import org.pemax.stats.method.ResultTable;
import org.pemax.stats.method.SupportiveResult;

/** The protocol's supportive analyses, as recorded with the look. */
public final class SupportiveSection {
  private SupportiveSection() {}

  /** Empty if the protocol lists none. */
  public static Optional<Section> of(ClosedLook look) {
    List<SupportiveResult> results = look.findings().supportive();
    if (results.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.notice("Read with caution", List.of(SupportiveResult.CAUTION)));
    if (look.arms().coded()) {
      blocks.add(withoutDirection(results));
      blocks.add(
          Block.note(
              "Their estimates and details refer to one particular arm, so a coded report leaves them out."));
    } else {
      ArmNames arms = look.arms();
      if (!arms.firstName().equals(Arms.DEFAULT.treatment())
          || !arms.secondName().equals(Arms.DEFAULT.control())) {
        blocks.add(
            Block.note(
                "Below, treatment is "
                    + arms.firstName()
                    + " and control is "
                    + arms.secondName()
                    + "."));
      }
      results.forEach(result -> blocks.addAll(blocks(result)));
    }
    return Optional.of(new Section("supportive", "Supportive analyses", blocks));
  }

  /** One analysis, under its title. */
  public static List<Block> blocks(SupportiveResult result) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.subheading(result.title()));
    for (ResultTable source : result.tables()) {
      if (!source.headings().isEmpty()) {
        String caption =
            source.title().equals(result.title())
                ? "Result, not adjusted for repeated looks"
                : source.title();
        Table table = new Table(caption, Table.Layout.NAMED, source.headings());
        source.rows().forEach(row -> table.row(row, false));
        blocks.add(table);
      }
      blocks.add(
          Block.notice(result.result() == null ? "This analysis failed" : "Note", source.notes()));
    }
    return blocks;
  }

  private static Table withoutDirection(List<SupportiveResult> results) {
    Table table =
        new Table(
            "Tests",
            Table.Layout.NAMED,
            List.of("Method", "Chi-square", "Degrees of freedom", "Two-sided p"));
    for (SupportiveResult supportive : results) {
      MethodResult result = supportive.result();
      if (result == null) {
        table.row(supportive.title(), "failed", "-", "-");
      } else {
        table.row(
            supportive.title(),
            Figures.fixed(result.chiSquare(), 3),
            Integer.toString(result.df()),
            Figures.pValue(result.pTwoSided()));
      }
    }
    return table;
  }
}

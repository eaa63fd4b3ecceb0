package org.pemax.report.section;

import java.util.Arrays;
import java.util.List;
import org.pemax.engine.LookResult;
import org.pemax.engine.StatisticResult;
import org.pemax.input.Figures;
import org.pemax.report.document.Block;
import org.pemax.report.document.Section;
import org.pemax.report.document.Table;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.Unpaired;
import org.pemax.report.summary.Words;
import org.pemax.stats.data.Snapshot;

/** What the pairing gained over an analysis that treats all members as independent. */
public final class PairingSection {
  private static final String ID = "pairing";
  private static final String TITLE = "What the pairing gained";

  private PairingSection() {}

  public static Section of(ClosedLook look) {
    Unpaired unpaired = look.unpaired();
    if (unpaired == null) {
      return new Section(
          ID,
          TITLE,
          Block.paragraph("The protocol ignores the pairing, so there is nothing to compare."));
    }
    Unpaired.Look other = unpaired.looks().get(look.results().size() - 1);
    Table table =
        new Table(
                "Paired and unpaired at this look",
                Table.Layout.NAMED,
                List.of("Statistic", "Paired", "Unpaired", "Paired", "Unpaired", "Efficiency"))
            .group("", 1)
            .group("z", 2)
            .group("Standard error", 2)
            .group("", 1);
    for (int s = 0; s < other.z().size(); s++) {
      StatisticResult paired = look.result().statistics().get(s);
      Double error = paired.standardError();
      Double otherError = other.standardErrors().get(s);
      table.row(
          paired.label(),
          Figures.fixed(look.arms().signed(paired.z()), 3),
          Figures.fixed(look.arms().signed(other.z().get(s)), 3),
          Words.amount(error),
          Words.amount(otherError),
          Figures.fixed(
              error == null || otherError == null
                  ? null
                  : otherError * otherError / (error * error),
              2));
    }
    return new Section(
        ID,
        TITLE,
        Block.paragraph(crossings(look, unpaired) + units(look.snapshot())),
        table,
        Block.note(
            "Efficiency is the unpaired variance over the paired: at"
                + " 1.25, independent arms would need 25% more members for the same precision. Below"
                + " 1, the unpaired analysis overstates its precision."));
  }

  private static String crossings(ClosedLook look, Unpaired unpaired) {
    if (!unpaired.boundaries()) {
      return "";
    }
    return "The paired analysis %s. The unpaired analysis %s. "
        .formatted(
            firstCrossing(look.results().stream().map(LookResult::crossed).toList()),
            firstCrossing(unpaired.looks().stream().map(Unpaired.Look::crossed).toList()));
  }

  private static String firstCrossing(List<Boolean> crossed) {
    int index = crossed.indexOf(true);
    return index < 0
        ? "has not crossed its boundary"
        : "first crossed its boundary at look " + (index + 1);
  }

  private static String units(Snapshot snapshot) {
    int[] arms = new int[snapshot.units().size()];
    for (int member = 0; member < snapshot.size(); member++) {
      arms[snapshot.unit(member)] |= snapshot.treated(member) ? 1 : 2;
    }
    return "Pairs or sets with a member in both arms: %s of %s."
        .formatted(Arrays.stream(arms).filter(both -> both == 3).count(), snapshot.pairsEntered());
  }
}

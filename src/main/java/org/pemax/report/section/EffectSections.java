package org.pemax.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pemax.analysis.Guidance;
import org.pemax.analysis.LookFindings;
import org.pemax.analysis.RepeatedInterval;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.report.document.Block;
import org.pemax.report.document.Facts;
import org.pemax.report.document.Section;
import org.pemax.report.document.Table;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.Words;
import org.pemax.simulation.conditional.ConditionalPower;
import org.pemax.stats.Normal;
import org.pemax.stats.data.Arm;
import org.pemax.stats.effects.Effects;
import org.pemax.stats.effects.HazardRatio;
import org.pemax.stats.effects.YearsOfLifeSaved;

/** The size of the effect, and what the board reads beside crossed or not. */
public record EffectSections(ClosedLook look) {
  private static final Pattern ONE_DIRECTION =
      Pattern.compile("(?i)conditional power|futility|treatment|control");
  private static final double Z = Normal.upperQuantile(0.025);

  public Section effects() {
    Effects effects = look.findings().effects();
    Guidance guidance = look.findings().guidance();
    ArmNames arms = look.arms();
    String level = Figures.plain(100 * RepeatedInterval.levelOf(look.protocol()));
    Table table =
        new Table(
            "Comparing " + arms.firstName() + " with " + arms.secondName(),
            Table.Layout.NAMED,
            List.of(
                "Effect",
                "Estimate",
                "Repeated " + level + "% interval",
                "Unadjusted 95% interval"));
    List<Block> blocks = new ArrayList<>();
    YearsOfLifeSaved saved = effects.yearsOfLifeSaved();
    HazardRatio ratio = effects.hazardRatio();
    if (saved != null) {
      double margin = Z * saved.standardError();
      table.row(
          "Years of life saved (%s), up to %s"
              .formatted(Names.of(look.unit()), Words.amount(saved.horizon())),
          Words.amount(arms.oriented(saved.estimate())),
          repeated(guidance.yearsOfLifeSaved(), arms::oriented, Words::amount),
          interval(
              saved.estimate() - margin, saved.estimate() + margin, arms::oriented, Words::amount));
    }
    if (ratio != null) {
      double factor = StrictMath.exp(Z * ratio.standardErrorOfLog());
      DoubleUnaryOperator turn = arms::orientedRatio;
      table.row(
          "Hazard ratio",
          ratio(turn.applyAsDouble(ratio.estimate())),
          repeated(guidance.hazardRatio(), turn, EffectSections::ratio),
          interval(
              ratio.estimate() / factor, ratio.estimate() * factor, turn, EffectSections::ratio));
    }
    if (saved != null || ratio != null) {
      blocks.add(table);
      blocks.add(
          Block.note(
              "Years of life saved above 0, or a hazard ratio below 1, favours %s. %sA repeated interval holds at all looks together, and is the one to decide on; the other is not adjusted for repeated looks."
                  .formatted(arms.firstName(), saved == null ? "" : means(saved))));
    }
    effects.notes().forEach(note -> blocks.add(Block.paragraph(note)));
    return new Section("effects", "Effects", blocks);
  }

  public Section guidance() {
    Guidance guidance = look.findings().guidance();
    Double stagewise = guidance.stagewisePValue();
    Boolean futility = look.arms().coded() ? null : guidance.futilityMet();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Facts()
            .add("Repeated p-value", Figures.pValue(guidance.repeatedPValue()))
            .add(
                "Stage-wise adjusted p-value", stagewise == null ? null : Figures.pValue(stagewise))
            .add(
                "Futility rule (non-binding)",
                futility == null ? null : futility ? "Met" : "Not met"));
    blocks.add(
        Block.note(
            "The repeated p-value is the smallest overall alpha at which this look would cross. The"
                + " stage-wise p-value is given at the first crossing, or at a final look with none"
                + " before it."));
    ConditionalPower power = guidance.conditionalPower();
    if (look.arms().coded()) {
      blocks.addAll(codedNotes(guidance));
    } else {
      if (power != null) {
        blocks.add(conditionalPower(power));
        blocks.add(Block.note("Assumptions. " + String.join(" ", power.assumptions())));
      }
      guidance.notes().forEach(note -> blocks.add(Block.paragraph(note)));
    }
    if (look.history().size() > 1) {
      blocks.add(byLook());
      look.firstCrossing()
          .filter(first -> first.look() < look.result().look())
          .map(
              first ->
                  "Look "
                      + first.look()
                      + " crossed early, and an estimate taken at an early crossing tends to be too large.")
          .ifPresent(caution -> blocks.add(Block.note(caution)));
    }
    return new Section("guidance", "Adjusted p-values and outlook", blocks);
  }

  private static List<Block> codedNotes(Guidance guidance) {
    List<Block> blocks = new ArrayList<>();
    guidance.notes().stream()
        .filter(ONE_DIRECTION.asPredicate().negate())
        .forEach(note -> blocks.add(Block.paragraph(note)));
    blocks.add(
        Block.paragraph(
            "Conditional power, futility and their notes are left out of a coded report, because"
                + " they refer to one particular arm and would give the code away."));
    return blocks;
  }

  private Table byLook() {
    Table table =
        new Table(
            "As recorded at each look, with repeated intervals",
            Table.Layout.DENSE,
            List.of(
                "Look",
                "Horizon",
                "Time saved (" + Names.of(look.unit()) + ")",
                "Interval",
                "Hazard ratio",
                "Interval",
                "Repeated p",
                "Stage-wise p"));
    ArmNames arms = look.arms();
    for (LookFindings one : look.history()) {
      YearsOfLifeSaved saved = one.effects().yearsOfLifeSaved();
      HazardRatio ratio = one.effects().hazardRatio();
      Guidance guidance = one.guidance();
      table.row(
          Integer.toString(one.result().look()),
          saved == null ? "-" : Words.amount(saved.horizon()),
          saved == null ? "-" : Words.amount(arms.oriented(saved.estimate())),
          repeated(guidance.yearsOfLifeSaved(), arms::oriented, Words::amount),
          ratio == null ? "-" : ratio(arms.orientedRatio(ratio.estimate())),
          repeated(guidance.hazardRatio(), arms::orientedRatio, EffectSections::ratio),
          Figures.pValue(guidance.repeatedPValue()),
          Figures.pValue(guidance.stagewisePValue()));
    }
    return table;
  }

  private Table conditionalPower(ConditionalPower power) {
    Table table =
        new Table(
            "Conditional power: the chance of crossing in favour of %s at a later planned look"
                .formatted(look.arms().firstName()),
            Table.Layout.NAMED,
            List.of(
                "If the rest of the trial shows",
                "Chance",
                "Monte Carlo error (" + power.replicates() + " runs)"));
    chance(table, "The effect in the design", power.design());
    chance(table, "The current trend", power.trend());
    chance(table, "No effect", power.noEffect());
    return table;
  }

  private static void chance(Table table, String name, ConditionalPower.@Nullable Chance chance) {
    table.row(
        name,
        chance == null ? "-" : Words.percent(chance.probability()),
        chance == null ? "-" : Figures.significant(100 * chance.standardError(), 2) + "%");
  }

  private String means(YearsOfLifeSaved saved) {
    Function<Arm, String> mean =
        arm ->
            Words.time(
                    arm == Arm.TREATMENT ? saved.treatmentMean() : saved.controlMean(), look.unit())
                + " under "
                + look.arms().name(arm);
    return "Up to that horizon, the mean time free of the event is %s and %s. "
        .formatted(mean.apply(look.arms().first()), mean.apply(look.arms().second()));
  }

  private static String repeated(
      @Nullable RepeatedInterval interval,
      DoubleUnaryOperator turn,
      DoubleFunction<String> format) {
    return interval == null ? "-" : interval(interval.lower(), interval.upper(), turn, format);
  }

  private static String interval(
      double lower, double upper, DoubleUnaryOperator turn, DoubleFunction<String> format) {
    double one = turn.applyAsDouble(lower);
    double other = turn.applyAsDouble(upper);
    return format.apply(Math.min(one, other)) + " to " + format.apply(Math.max(one, other));
  }

  private static String ratio(double value) {
    return value >= 0.01 && value < 1e6
        ? Figures.fixed(value, 3)
        : String.format(Locale.ROOT, "%.2e", value);
  }
}

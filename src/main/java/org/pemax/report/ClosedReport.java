package org.pemax.report;

import java.util.ArrayList;
import java.util.List;
import org.pemax.analysis.FileAnalysis;
import org.pemax.analysis.LookFindings;
import org.pemax.protocol.Protocol;
import org.pemax.report.document.Block;
import org.pemax.report.document.Document;
import org.pemax.report.document.Section;
import org.pemax.report.section.EffectSections;
import org.pemax.report.section.GroupSections;
import org.pemax.report.section.LooksSection;
import org.pemax.report.section.MethodsSection;
import org.pemax.report.section.PairingSection;
import org.pemax.report.section.PooledSections;
import org.pemax.report.section.ResultSections;
import org.pemax.report.section.SupportiveSection;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.PooledLook;
import org.pemax.report.summary.Unpaired;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;

/** The report for the board: results first, then the data and the plan behind them. */
public final class ClosedReport {
  private ClosedReport() {}

  /** {@code attestation} holds the sections on signatures and the audit trail. */
  public static Document of(String trial, ClosedLook look, List<Section> attestation) {
    PooledSections pooled = new PooledSections(look.pooled());
    ResultSections results = new ResultSections(look);
    EffectSections effects = new EffectSections(look);
    List<Section> sections = new ArrayList<>();
    sections.addAll(
        List.of(results.finding(), LooksSection.of(look), effects.effects(), effects.guidance()));
    sections.addAll(List.of(results.survival(), PairingSection.of(look)));
    SupportiveSection.of(look).ifPresent(sections::add);
    sections.addAll(
        List.of(
            pooled.progress(),
            pooled.accrual(),
            GroupSections.followUpByArm(look),
            GroupSections.baselineByArm(look),
            pooled.currency(),
            results.alpha(),
            results.correlation(),
            pooled.protocol(),
            MethodsSection.of(look)));
    sections.addAll(attestation);
    return new Document(
        OpenReport.heading(Document.Audience.CLOSED, trial, look.pooled()), sections);
  }

  /** The report of the last look of a data file, which must have one. */
  public static Document ofFile(
      String trial, Protocol protocol, Dataset data, FileAnalysis analysis, boolean coded) {
    ArmNames arms =
        coded
            ? ArmNames.coded(protocol, analysis.looks().get(0).result())
            : ArmNames.labelled(protocol);
    Section unsigned =
        new Section(
            "signatures",
            "Signatures and audit checkpoint",
            Block.paragraph(
                "This report was made from a data file, with no server. Its looks are not recorded,"
                    + " so it has no signature and no audit checkpoint."),
            Block.notice("Notes on the run", analysis.notes()));
    return of(trial, lastLook(protocol, data, analysis, arms), List.of(unsigned));
  }

  static ClosedLook lastLook(
      Protocol protocol, Dataset data, FileAnalysis analysis, ArmNames arms) {
    List<Unpaired.Source> sources =
        analysis.looks().stream()
            .map(LookFindings::result)
            .map(
                result ->
                    new Unpaired.Source(
                        protocol,
                        result,
                        () -> FileAnalysis.snapshot(protocol, data, result.cutoff())))
            .toList();
    Snapshot snapshot = sources.get(sources.size() - 1).snapshot().get();
    return new ClosedLook(
        PooledLook.of(protocol, sources.size(), snapshot, null),
        analysis.looks(),
        snapshot,
        protocol.paired() ? Unpaired.of(sources) : null,
        arms);
  }
}

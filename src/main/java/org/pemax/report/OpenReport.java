package org.pemax.report;

import java.util.List;
import org.pemax.report.document.Document;
import org.pemax.report.section.PooledSections;
import org.pemax.report.summary.PooledLook;
import org.pemax.stats.data.CalendarTime;

/** The report for everyone in the trial. It is given nothing but a {@link PooledLook}. */
public final class OpenReport {
  private OpenReport() {}

  public static Document of(String trial, PooledLook look) {
    PooledSections sections = new PooledSections(look);
    return new Document(
        heading(Document.Audience.OPEN, trial, look),
        List.of(
            sections.progress(),
            sections.accrual(),
            sections.followUp(),
            sections.baseline(),
            sections.currency(),
            sections.protocol()));
  }

  static Document.Heading heading(Document.Audience audience, String trial, PooledLook look) {
    CalendarTime cutoff = look.cutoff();
    return new Document.Heading(
        audience,
        trial,
        look.position(),
        cutoff == null ? "Cut-off: none (all data)" : "Cut-off " + cutoff);
  }
}

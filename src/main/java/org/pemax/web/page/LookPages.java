package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Names;
import org.pemax.look.Looks;
import org.pemax.look.TrialStatus;
import org.pemax.look.TrialStatuses;
import org.pemax.report.OpenReport;
import org.pemax.report.Reports;
import org.pemax.report.document.Document;
import org.pemax.report.document.Section;
import org.pemax.report.section.EffectSections;
import org.pemax.report.section.GroupSections;
import org.pemax.report.section.LooksSection;
import org.pemax.report.section.PooledSections;
import org.pemax.report.section.ResultSections;
import org.pemax.report.section.SupportiveSection;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.LookSentence;
import org.pemax.report.summary.PooledLook;
import org.pemax.web.Downloads;
import org.pemax.web.guard.Page;

/** A look, in the sections of its closed report or, for a blinded reader, its open one. */
@Page
@Path("/trials/{id}/looks/{n}")
public class LookPages {
  private final Views views;
  private final Reports reports;
  private final Looks looks;
  private final TrialStatuses statuses;

  LookPages(Views views, Reports reports, Looks looks, TrialStatuses statuses) {
    this.views = views;
    this.reports = reports;
    this.looks = looks;
    this.statuses = statuses;
  }

  @GET
  @Requires(Permission.VIEW_OPEN_REPORT)
  public Response show(@RestPath String id, @RestPath int n) {
    View page = views.allows(Permission.VIEW_RESULTS, id) ? closed(id, n) : open(id, n);
    List<TrialStatus.PastLook> past = statuses.of(views.actor(), id).looks();
    return page.with("here", "/trials/" + id + "/looks/" + n)
        .with("looks", past)
        .with("look", past.get(n - 1))
        .ok();
  }

  @GET
  @Path("reports/open.{format:html|pdf}")
  @Requires(Permission.VIEW_OPEN_REPORT)
  public Response openReport(@RestPath String id, @RestPath int n, @RestPath String format) {
    return Downloads.report(reports.open(views.actor(), id, n, format(format)));
  }

  @GET
  @Path("reports/closed.{format:html|pdf}")
  @Requires(Permission.VIEW_RESULTS)
  public Response closedReport(@RestPath String id, @RestPath int n, @RestPath String format) {
    return Downloads.report(reports.closed(views.actor(), id, n, format(format), false));
  }

  @GET
  @Path("reports/coded.{format:html|pdf}")
  @Requires(Permission.VIEW_RESULTS)
  public Response codedReport(@RestPath String id, @RestPath int n, @RestPath String format) {
    return Downloads.report(reports.closed(views.actor(), id, n, format(format), true));
  }

  @GET
  @Path("snapshot")
  @Requires(Permission.DOWNLOAD_DATA)
  public Response snapshot(@RestPath String id, @RestPath int n) {
    return Downloads.csv(looks.downloadSnapshot(views.actor(), id, n));
  }

  private View open(String id, int n) {
    PooledLook look = reports.pooled(views.actor(), id, n);
    return views
        .inTrial(id, "look/open")
        .with("position", look.position())
        .with("sections", OpenReport.of(id, look).sections());
  }

  private View closed(String id, int n) {
    Reports.OnScreen shown = reports.onScreen(views.actor(), id, n);
    ClosedLook look = shown.look();
    ResultSections results = new ResultSections(look);
    EffectSections effects = new EffectSections(look);
    PooledSections pooled = new PooledSections(look.pooled());
    List<Section> sections =
        new ArrayList<>(
            List.of(
                results.boundary(),
                results.survival(),
                LooksSection.of(look),
                effects.effects(),
                effects.guidance()));
    SupportiveSection.of(look).ifPresent(sections::add);
    sections.addAll(
        List.of(
            pooled.accrual(),
            GroupSections.followUpByArm(look),
            results.alpha(),
            results.correlation()));
    sections.addAll(shown.attestation());
    return views
        .inTrial(id, "look/closed")
        .with("position", look.pooled().position())
        .with("sentence", LookSentence.of(look.protocol(), look.result(), look.arms()))
        .with("earlier", results.earlierCrossing().orElse(""))
        .with("result", look.result())
        .with("codable", look.protocol().sides() == 2)
        .with("sections", sections);
  }

  private static Document.Format format(String ending) {
    return Names.parse(Document.Format.class, ending, "The format");
  }
}

package org.pemax.web.page.planning;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.planning.CheckResult;
import org.pemax.planning.JobView;
import org.pemax.planning.Jobs;
import org.pemax.report.document.Block;
import org.pemax.report.section.SimulationSection;
import org.pemax.simulation.SimulationRequest;
import org.pemax.simulation.SimulationResult;
import org.pemax.simulation.SizeRequest;
import org.pemax.simulation.SizeResult;
import org.pemax.web.guard.Browser;
import org.pemax.web.guard.Page;
import org.pemax.web.page.View;
import org.pemax.web.page.Views;

/** Starting, following and reading one's own simulations. */
@Page
@Path("/simulations")
public class SimulationPages {
  private final Views views;
  private final Jobs jobs;

  SimulationPages(Views views, Jobs jobs) {
    this.views = views;
    this.jobs = jobs;
  }

  @GET
  @Requires(Permission.SIMULATE)
  public Response list() {
    return views.page("planning/list").with("jobs", jobs.of(views.actor())).ok();
  }

  @GET
  @Path("new")
  @Requires(Permission.SIMULATE)
  public Response blank() {
    return form().filled(SimulationForm.example()).ok();
  }

  @GET
  @Path("{n}/copy")
  @Requires(Permission.SIMULATE)
  public Response copy(@RestPath long n) {
    JsonNode request = Objects.requireNonNull(jobs.get(views.actor(), n).request());
    return form().filled(SimulationForm.of(request)).ok();
  }

  @POST
  @Requires(Permission.SIMULATE)
  public Response start() {
    return views.submit(
        form ->
            follow(
                form.holds("goal", "size")
                    ? jobs.size(views.actor(), SimulationForm.size(form))
                    : jobs.simulate(views.actor(), SimulationForm.simulation(form))),
        this::form);
  }

  @GET
  @Path("{n}")
  @Requires(Permission.SIMULATE)
  public Response show(@RestPath long n) {
    JobView job = jobs.get(views.actor(), n);
    return views
        .page("planning/job")
        .with("job", job)
        .with("href", "/simulations/" + n)
        .with("results", results(job))
        .ok();
  }

  /** The part of the page that renews itself, until the whole page is worth loading again. */
  @GET
  @Path("{n}/progress")
  @Requires(Permission.SIMULATE)
  public Response progress(@RestPath long n) {
    JobView job = jobs.get(views.actor(), n);
    return job.ended()
        ? Response.noContent().header("HX-Refresh", "true").build()
        : views.page("planning/progress").with("job", job).ok();
  }

  @POST
  @Path("{n}/cancel")
  @Requires(Permission.SIMULATE)
  public Response cancel(@RestPath long n) {
    JobView job = jobs.get(views.actor(), n);
    return follow(job.ended() ? job : jobs.cancel(views.actor(), n));
  }

  static Response follow(JobView job) {
    return Browser.redirect("/simulations/" + job.id());
  }

  private View form() {
    return views.page("planning/new");
  }

  private static List<Block> results(JobView job) {
    if (job.result() == null || job.request() == null) {
      return List.of();
    }
    String result = job.result().toString();
    Field request = new Field(job.request(), "request");
    return switch (job.kind()) {
      case SIMULATION ->
          List.of(
              SimulationSection.of(
                  SimulationRequest.read(request).design(),
                  Json.read(result, SimulationResult.class)));
      case SIZE ->
          List.of(
              SimulationSection.of(
                  SizeRequest.read(request).design(), Json.read(result, SizeResult.class)));
      case PROTOCOL_CHECK ->
          SimulationSection.of(
              SimulationRequest.read(request).design(), Json.read(result, CheckResult.class));
    };
  }
}

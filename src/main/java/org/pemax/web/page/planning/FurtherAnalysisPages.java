package org.pemax.web.page.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.look.FurtherAnalyses;
import org.pemax.report.section.SupportiveSection;
import org.pemax.stats.method.Method;
import org.pemax.stats.method.MethodRequest;
import org.pemax.stats.method.MethodResult;
import org.pemax.stats.method.SupportiveResult;
import org.pemax.web.guard.Page;
import org.pemax.web.page.Form;
import org.pemax.web.page.JsonField;
import org.pemax.web.page.View;
import org.pemax.web.page.Views;

/** Fixed-sample methods on a look's snapshot. */
@Page
@Path("/trials/{id}/looks/{n}/tests")
public class FurtherAnalysisPages {
  private static final List<JsonField> OPTIONS =
      List.of(
          JsonField.number("time", "Time"),
          JsonField.number("horizon", "Horizon"),
          JsonField.text("transform"),
          JsonField.text("weight"),
          JsonField.text("working"),
          JsonField.text("groups"),
          JsonField.names("strata"),
          JsonField.names("covariates"));
  private static final JsonField LEVEL = JsonField.number("confidenceLevel", "Confidence level");

  private final Views views;
  private final FurtherAnalyses analyses;

  FurtherAnalysisPages(Views views, FurtherAnalyses analyses) {
    this.views = views;
    this.analyses = analyses;
  }

  @GET
  @Requires(Permission.VIEW_RESULTS)
  public Response blank(@RestPath String id, @RestPath int n) {
    return page(id, n).ok();
  }

  @POST
  @Requires(Permission.VIEW_RESULTS)
  public Response run(@RestPath String id, @RestPath int n) {
    return views.submit(
        form -> {
          MethodResult result = analyses.run(views.actor(), id, n, request(form)).result();
          SupportiveResult shown =
              new SupportiveResult(result.method(), result.title(), result, null);
          return page(id, n).filled(form).with("results", SupportiveSection.blocks(shown)).ok();
        },
        () -> page(id, n));
  }

  private View page(String id, int n) {
    return views
        .inTrial(id, "planning/analysis")
        .with("number", n)
        .with("lookHref", "/trials/" + id + "/looks/" + n)
        .with("unit", analyses.timeUnit(id, n))
        .with("caution", SupportiveResult.CAUTION)
        .with("results", List.of());
  }

  /** The page hides the fields that the method does not take, so what they hold is not read. */
  private static MethodRequest request(Form form) {
    Method method = Names.parse(Method.class, form.text("method"), "The method");
    ObjectNode request = Json.MAPPER.createObjectNode().put("method", Names.of(method));
    OPTIONS.stream()
        .filter(option -> method.options().contains(option.name()))
        // PWKM's weights are not those in the list.
        .filter(option -> method != Method.KAPLAN_MEIER || !option.name().equals("weight"))
        .forEach(option -> option.write(form, request));
    LEVEL.write(form, request);
    return MethodRequest.read(AdvancedBox.over(request.put("paired", !form.has("unpaired")), form));
  }
}

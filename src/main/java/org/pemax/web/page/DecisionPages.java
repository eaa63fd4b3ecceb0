package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.pemax.access.Access;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.evidence.query.Decisions;
import org.pemax.web.Downloads;
import org.pemax.web.guard.Page;

/** Past boundary decisions, in all the trials whose results the reader may see. */
@Page
@Path("/decisions")
public class DecisionPages {
  private final Views views;
  private final Decisions decisions;
  private final Access access;

  DecisionPages(Views views, Decisions decisions, Access access) {
    this.views = views;
    this.decisions = decisions;
    this.access = access;
  }

  @GET
  @Requires(Permission.SIGNED_IN)
  public Response list() {
    List<String> trials = access.trialsWith(views.actor(), Permission.VIEW_RESULTS);
    View page =
        views
            .page("audit/decisions")
            .with("trials", trials.isEmpty() ? "" : SearchForm.choices("All", trials));
    return form().show(page, "/decisions", options -> decisions.page(views.actor(), options));
  }

  @GET
  @Path("csv")
  @Requires(Permission.SIGNED_IN)
  public Response csv() {
    return Downloads.csv(Decisions.csv(decisions.all(views.actor(), form().options())));
  }

  private SearchForm form() {
    return SearchForm.read(views, Decisions.OPTIONS);
  }
}

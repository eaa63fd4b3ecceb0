package org.pemax.web.page;

import io.quarkus.qute.Engine;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.input.BadInputException;
import org.pemax.platform.RefusedException;
import org.pemax.trial.Trials;
import org.pemax.web.guard.Browser;
import org.pemax.web.guard.Problem;
import org.pemax.web.guard.Refusals;

/** What every page needs: its reader, its template, and a way to take a form. */
@RequestScoped
public class Views {
  private final Engine templates;
  private final RoutingContext http;
  private final Caller caller;
  private final Access access;
  private final Trials trials;
  private final Refusals refusals;

  Views(
      Engine templates,
      RoutingContext http,
      Caller caller,
      Access access,
      Trials trials,
      Refusals refusals) {
    this.templates = templates;
    this.http = http;
    this.caller = caller;
    this.access = access;
    this.trials = trials;
    this.refusals = refusals;
  }

  public Actor actor() {
    return caller.actor();
  }

  public boolean allows(Permission permission, String trialId) {
    return access.allows(actor(), permission, trialId);
  }

  /** Takes the path of a template, without its ending. */
  public View page(String template) {
    return new View(
        Objects.requireNonNull(templates.getTemplate(template + ".html"), template).instance());
  }

  /** A page under a trial's title and tabs. Its template knows the frame as {@code trial}. */
  public View inTrial(String trialId, String template) {
    TrialFrame frame = new TrialFrame(trials.view(actor(), trialId), http.normalizedPath());
    return page(template).with("trial", frame);
  }

  /** Acts on the posted form. A refusal is audited, and shown with what was typed. */
  public Response submit(Function<Form, Response> action, Supplier<View> again) {
    Form form = posted();
    Problem problem;
    try {
      return action.apply(form);
    } catch (BadInputException bad) {
      problem = Problem.of(bad);
    } catch (RefusedException refused) {
      if (refused.status() == 401) {
        throw refused;
      }
      problem = Problem.of(refused);
    }
    refusals.record(problem);
    return again.get().filled(form).refused(problem.status(), problem.detail());
  }

  /** As {@link #submit}, for a change after which the reader goes on to {@code path}. */
  public Response change(Consumer<Form> action, String path, Notice notice, Supplier<View> again) {
    return submit(
        form -> {
          action.accept(form);
          return done(path, notice);
        },
        again);
  }

  /** Leads on to a page that says what was done. */
  public Response done(String path, Notice notice) {
    String target = path + "?done=" + notice.code();
    return http.request().getHeader("HX-Request") == null
        ? Browser.redirect(target)
        : Response.noContent().header("HX-Redirect", Browser.local(target)).build();
  }

  /** The text fields of the posted form. */
  Form posted() {
    FormData data = CurrentRequestManager.get().getFormData();
    Map<String, String> values = new HashMap<>();
    if (data != null) {
      for (String name : data) {
        FormValue value = data.getFirst(name);
        if (value != null && !value.isFileItem()) {
          values.put(name, value.getValue().replace("\r\n", "\n"));
        }
      }
    }
    return Form.of(values);
  }

  /** The fields of a form that was sent in the address. */
  Form queried() {
    Map<String, String> values = new HashMap<>();
    http.queryParams().forEach(field -> values.putIfAbsent(field.getKey(), field.getValue()));
    return Form.of(values);
  }
}

package org.pemax.web.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.Checkpoints;
import org.pemax.evidence.query.AuditSearch;
import org.pemax.evidence.query.Listing;
import org.pemax.evidence.query.Options;
import org.pemax.evidence.verify.Verification;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.web.Downloads;

/** What the pages of a trial's log, of all trials' and of the server's have in common. */
@RequestScoped
class AuditViews {
  private static final List<String> FIELDS =
      Stream.concat(AuditSearch.OPTIONS.stream(), Stream.of("trial")).toList();

  private final Views views;
  private final AuditSearch search;
  private final Checkpoints checkpoints;

  AuditViews(Views views, AuditSearch search, Checkpoints checkpoints) {
    this.views = views;
    this.search = search;
    this.checkpoints = checkpoints;
  }

  SearchForm form() {
    return SearchForm.read(views, FIELDS);
  }

  /** Newest first, unless the form says otherwise. */
  Response entries(View page, String path, AuditSearch.Scope scope) {
    page.with("actions", SearchForm.choices("Any", search.actions(scope)));
    return form().show(page, path, options -> rows(scope, options));
  }

  Response csv(AuditSearch.Scope scope) {
    return Downloads.csv(search.csv(scope, form().options()));
  }

  Response checkpoint(String chain) {
    Checkpoint made = checkpoints.make(chain);
    return Downloads.text(
        chain.replace('/', '-') + "-checkpoint-" + made.sequence() + ".json",
        Json.writeIndented(made) + "\n");
  }

  /** Runs a check against the checkpoint in the posted form, if there is one. */
  Response verify(Supplier<View> page, Function<List<Checkpoint>, Verification> check) {
    return views.submit(
        form -> {
          List<Checkpoint> held =
              form.has("checkpoint")
                  ? List.of(
                      Checkpoint.read(
                          new Field(
                              Json.parse(form.text("checkpoint"), "The checkpoint"), "checkpoint")))
                  : List.of();
          Verification found = check.apply(held);
          return page.get().filled(form).with("found", found).ok();
        },
        page);
  }

  private Listing<EntryRow> rows(AuditSearch.Scope scope, Options options) {
    Listing<ObjectNode> found =
        search.page(scope, options.has("order") ? options : options.with("order", "newest"));
    return new Listing<>(found.rows().stream().map(EntryRow::new).toList(), found.next());
  }
}

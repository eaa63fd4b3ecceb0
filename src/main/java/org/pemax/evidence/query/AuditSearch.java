package org.pemax.evidence.query;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Chains;
import org.pemax.trial.data.Download;

/** Searches the audit logs. Every sight is itself an entry, in each log that was seen. */
@ApplicationScoped
@Transactional
public class AuditSearch {
  /** The options of a search of one log. A search across trials also takes {@code trial}. */
  public static final List<String> OPTIONS =
      List.of("look", "actor", "action", "outcome", "from", "to", "order", "limit", "after");

  private static final JsonCsv CSV =
      JsonCsv.of("chain,sequence,at,actor,action,outcome,look,reason,old,new,detail,previous,hash");

  /** Logs that a reader has been found to have the right to. */
  public static final class Scope {
    private final Actor reader;
    private final String name;
    private final List<String> chains;

    private Scope(Actor reader, String name, List<String> chains) {
      this.reader = reader;
      this.name = name;
      this.chains = chains;
    }

    public boolean isEmpty() {
      return chains.isEmpty();
    }
  }

  private final Access access;
  private final AuditLog audit;
  private final EntryFinder finder;

  AuditSearch(Access access, AuditLog audit, EntryFinder finder) {
    this.access = access;
    this.audit = audit;
    this.finder = finder;
  }

  public Scope trial(Actor by, String trialId) {
    access.require(by, Permission.READ_AUDIT, trialId);
    return new Scope(by, trialId, List.of(Chains.ofTrial(trialId)));
  }

  /** Every trial whose log the caller may read, or the one that the option trial names. */
  public Scope trials(Actor by, Options options) {
    return options
        .text("trial")
        .map(trialId -> trial(by, trialId))
        .orElseGet(
            () ->
                new Scope(
                    by,
                    "trials",
                    access.trialsWith(by, Permission.READ_AUDIT).stream()
                        .map(Chains::ofTrial)
                        .toList()));
  }

  public Scope server(Actor by) {
    access.require(by, Permission.ADMINISTER, null);
    return new Scope(by, Chains.SERVER, List.of(Chains.SERVER));
  }

  /** The actions that occur in these logs, in order. */
  public List<String> actions(Scope scope) {
    return finder.actions(scope.chains);
  }

  public Listing<ObjectNode> page(Scope scope, Options options) {
    EntryFinder.Found found =
        finder.page(scope.chains, EntryFilter.read(options), cursor(options), options.limit());
    List<String> seen = found.entries().stream().map(AuditEntry::chain).distinct().toList();
    record(scope.reader, scope.chains.size() == 1 ? scope.chains : seen, "audit.viewed", options);
    Cursor next = found.next();
    return new Listing<>(json(found), next == null ? null : options.with("after", next.text()));
  }

  /** One page as CSV. */
  public Download csv(Scope scope, Listing<ObjectNode> page) {
    return new Download(
        scope.name + "-audit.csv",
        out -> {
          CSV.writeHeader(out);
          CSV.writeRows(page.rows(), out);
        });
  }

  /** Every matching entry as CSV, read page by page so that no connection waits for the reader. */
  public Download csv(Scope scope, Options options) {
    EntryFilter filter = EntryFilter.read(options);
    EntryFinder.Found first = finder.page(scope.chains, filter, cursor(options), Options.MOST_ROWS);
    record(scope.reader, scope.chains, "audit.downloaded", options);
    return new Download(
        scope.name + "-audit.csv",
        out -> {
          CSV.writeHeader(out);
          EntryFinder.Found found = first;
          CSV.writeRows(json(found), out);
          while (found.next() != null) {
            found = finder.page(scope.chains, filter, found.next(), Options.MOST_ROWS);
            CSV.writeRows(json(found), out);
          }
        });
  }

  private void record(Actor by, Collection<String> chains, String action, Options options) {
    audit.appendAll(
        chains.stream()
            .map(chain -> AuditEvent.on(chain, by.username(), action))
            .map(event -> event.detail(Map.of("filter", options.filters())))
            .toList());
  }

  private static @Nullable Cursor cursor(Options options) {
    return options.text("after").map(Cursor::parse).orElse(null);
  }

  private static List<ObjectNode> json(EntryFinder.Found found) {
    return found.entries().stream().map(AuditEntry::json).toList();
  }
}

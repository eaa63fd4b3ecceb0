package org.pemax.evidence.query;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.look.Look;
import org.pemax.look.SignatureView;
import org.pemax.trial.data.Download;

/**
 * Past boundary decisions across the trials whose results the caller may see, by trial and look.
 */
@ApplicationScoped
@Transactional
public class Decisions {
  public static final List<String> OPTIONS =
      List.of("trial", "look", "crossed", "recommendation", "from", "to", "limit", "after");

  private static final JsonCsv CSV =
      JsonCsv.of(
          "trial,look,recordedAt,cutoff,events,informationFraction,combined,boundary,alphaSpent,"
              + "alphaCumulative,crossed,favours,protocolVersion,dataVersion,engineVersion,"
              + "decision.recommendation,decision.name,decision.signer,decision.signedAt,"
              + "decision.rationale,statistics,hash");

  private enum Crossed {
    TRUE,
    FALSE
  }

  private enum Signed {
    CONTINUE,
    MODIFY,
    STOP,
    NONE
  }

  private record Place(String trial, int look) {
    static Place parse(String text) {
      BadInputException.require(text.matches("[^~]+~[0-9]{1,9}"), Cursor.REFUSAL);
      int mark = text.indexOf('~');
      return new Place(text.substring(0, mark), Integer.parseInt(text.substring(mark + 1)));
    }
  }

  private final Access access;
  private final AuditLog audit;

  Decisions(Access access, AuditLog audit) {
    this.access = access;
    this.audit = audit;
  }

  public Listing<BoundaryDecision> page(Actor by, Options options) {
    return list(by, options, options.limit());
  }

  public Listing<BoundaryDecision> all(Actor by, Options options) {
    return list(by, options, Integer.MAX_VALUE);
  }

  public static Download csv(Listing<BoundaryDecision> listing) {
    List<JsonNode> rows = listing.rows().stream().map(Json::tree).toList();
    return new Download(
        "decisions.csv",
        out -> {
          CSV.writeHeader(out);
          CSV.writeRows(rows, out);
        });
  }

  private Listing<BoundaryDecision> list(Actor by, Options options, int limit) {
    Predicate<BoundaryDecision> wanted = filter(options);
    Place after = options.text("after").map(Place::parse).orElse(new Place("", 0));
    List<BoundaryDecision> found = new ArrayList<>();
    for (String trialId : trials(by, options)) {
      int side = trialId.compareTo(after.trial());
      if (side >= 0 && found.size() <= limit) {
        List<Look> looks = Look.all(trialId);
        List<SignatureView> signatures = SignatureView.all(trialId);
        looks.stream()
            .filter(look -> side > 0 || look.number > after.look())
            .map(look -> BoundaryDecision.of(look, signatures))
            .filter(wanted)
            .forEachOrdered(found::add);
      }
    }
    List<BoundaryDecision> shown = List.copyOf(found.subList(0, Math.min(limit, found.size())));
    recordSight(by, shown);
    if (found.size() <= limit) {
      return new Listing<>(shown, null);
    }
    BoundaryDecision last = shown.get(limit - 1);
    return new Listing<>(shown, options.with("after", last.trial() + "~" + last.look()));
  }

  private List<String> trials(Actor by, Options options) {
    Optional<String> named = options.text("trial");
    named.ifPresent(trialId -> access.require(by, Permission.VIEW_RESULTS, trialId));
    // Sorted here, since the database's order of text depends on its locale.
    return named
        .map(List::of)
        .orElseGet(() -> access.trialsWith(by, Permission.VIEW_RESULTS))
        .stream()
        .sorted()
        .toList();
  }

  private static Predicate<BoundaryDecision> filter(Options options) {
    Period period = Period.read(options);
    Integer look = options.number("look");
    Optional<Crossed> crossed = options.choice("crossed", Crossed.class);
    Optional<Signed> signed = options.choice("recommendation", Signed.class);
    return one ->
        period.holds(one.recordedAt())
            && (look == null || look == one.look())
            && crossed.map(wanted -> one.crossed() == (wanted == Crossed.TRUE)).orElse(true)
            && signed.map(wanted -> Names.of(wanted).equals(recommendation(one))).orElse(true);
  }

  private static String recommendation(BoundaryDecision one) {
    return Optional.ofNullable(one.decision())
        .map(signed -> signed.content().recommendation())
        .map(Names::of)
        .orElse(Names.of(Signed.NONE));
  }

  private void recordSight(Actor by, List<BoundaryDecision> shown) {
    List<AuditEvent> sights = new ArrayList<>();
    shown.stream()
        .collect(
            Collectors.groupingBy(
                BoundaryDecision::trial,
                Collectors.mapping(BoundaryDecision::look, Collectors.toList())))
        .forEach(
            (trialId, looks) ->
                sights.add(
                    AuditEvent.inTrial(trialId, by.username(), "decisions.viewed")
                        .detail(Map.of("looks", looks))));
    audit.appendAll(sights);
  }
}

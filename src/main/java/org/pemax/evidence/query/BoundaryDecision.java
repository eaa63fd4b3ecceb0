package org.pemax.evidence.query;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.LookResult;
import org.pemax.engine.StatisticResult;
import org.pemax.look.Look;
import org.pemax.look.SignatureView;
import org.pemax.look.record.LookRecord;
import org.pemax.look.record.SignatureRecord;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;

/**
 * A recorded look against its boundary, and what the chair signed. All of it is closed material.
 *
 * @param decision the one in force; null while none is signed
 * @param supersededDecisions those that it replaced, oldest first
 */
public record BoundaryDecision(
    String trial,
    int look,
    Instant recordedAt,
    @Nullable CalendarTime cutoff,
    int events,
    double informationFraction,
    List<StatisticResult> statistics,
    @Nullable Double combined,
    @Nullable Double boundary,
    double alphaSpent,
    double alphaCumulative,
    boolean crossed,
    @Nullable Arm favours,
    int protocolVersion,
    int dataVersion,
    String engineVersion,
    String hash,
    @Nullable SignatureView decision,
    List<SignatureView> supersededDecisions) {

  static BoundaryDecision of(Look look, List<SignatureView> signatures) {
    LookRecord content = look.content();
    LookResult result = content.result();
    return new BoundaryDecision(
        look.trialId,
        look.number,
        content.recordedAt(),
        result.cutoff(),
        result.events(),
        result.informationFraction(),
        result.statistics(),
        result.combined(),
        result.boundary(),
        result.alphaSpent(),
        result.alphaCumulative(),
        result.crossed(),
        result.favours(),
        content.protocolVersion(),
        content.dataVersion(),
        result.engineVersion(),
        look.hash,
        SignatureView.decision(signatures, look.number).orElse(null),
        signatures.stream()
            .filter(signed -> signed.content().look() == look.number)
            .filter(signed -> signed.content().kind() == SignatureRecord.Kind.DECISION)
            .filter(signed -> signed.supersededBy() != null)
            .toList());
  }

  /** Says nothing of the result, so that a log cannot unblind. */
  @Override
  public String toString() {
    return "Look " + look;
  }
}

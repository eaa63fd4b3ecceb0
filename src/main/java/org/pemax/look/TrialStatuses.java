package org.pemax.look;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pemax.access.Actor;
import org.pemax.engine.LookResult;
import org.pemax.look.record.Recommendation;
import org.pemax.protocol.Information;
import org.pemax.protocol.Protocol;
import org.pemax.trial.Trials;
import org.pemax.trial.data.DataVersion;
import org.pemax.trial.plan.ProtocolVersion;

/** Builds the pooled view of a trial. It reads no member's row. */
@ApplicationScoped
@Transactional
public class TrialStatuses {
  private final Trials trials;

  TrialStatuses(Trials trials) {
    this.trials = trials;
  }

  public TrialStatus of(Actor viewer, String trialId) {
    // Read before the protocol, which then has this look even if it is being amended.
    Optional<NextLook> next = NextLook.of(trialId);
    Optional<ProtocolVersion> plan = ProtocolVersion.latest(trialId);
    Optional<Protocol> protocol = plan.map(ProtocolVersion::protocol);
    Optional<DataVersion> data = DataVersion.latest(trialId);
    List<SignatureView> signatures = SignatureView.all(trialId);
    List<TrialStatus.PastLook> looks =
        Look.all(trialId).stream().map(look -> pooled(look, signatures)).toList();
    return new TrialStatus(
        trials.view(viewer, trialId),
        plan.map(saved -> saved.version).orElse(0),
        data.map(version -> version.version).orElse(0),
        data.map(DataVersion::completeThrough).orElse(null),
        data.map(version -> version.members).orElse(0),
        data.map(version -> version.events).orElse(0),
        protocol.map(Protocol::information).map(Information::events).orElse(null),
        protocol.map(known -> Math.max(1, known.looks().size())).orElse(0),
        looks,
        next.map(look -> describe(look, protocol.orElseThrow())).orElse(null),
        looks.stream()
            .map(TrialStatus.PastLook::recommendation)
            .filter(Objects::nonNull)
            .reduce((earlier, later) -> earlier == Recommendation.STOP ? earlier : later)
            .orElse(null));
  }

  private static TrialStatus.PastLook pooled(Look look, List<SignatureView> signatures) {
    LookResult result = look.content().result();
    return new TrialStatus.PastLook(
        look.number,
        result.cutoff(),
        result.members(),
        result.events(),
        result.informationFraction(),
        result.finalLook(),
        SignatureView.decision(signatures, look.number)
            .map(view -> view.content().recommendation())
            .orElse(null));
  }

  private static TrialStatus.Next describe(NextLook next, Protocol protocol) {
    return new TrialStatus.Next(
        next.number,
        protocol.looks().isEmpty()
            ? "on request"
            : protocol.looks().get(next.number - 1).describe(protocol.layout().timeUnit()),
        next.cutoff(),
        next.automatic,
        next.waitsFor == null,
        next.waitsFor,
        next.failures,
        next.fault,
        next.automatic ? next.retryAt : null);
  }
}

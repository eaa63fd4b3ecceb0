package org.pemax.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.pemax.access.Actor;
import org.pemax.engine.LookResult;
import org.pemax.look.LookView;
import org.pemax.look.Looks;
import org.pemax.protocol.Protocol;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.LookSentence;
import org.pemax.trial.plan.Protocols;

/** Looks as sentences. They are closed material, and each call is an audited sight. */
@ApplicationScoped
public class Findings {
  /** What one look found. */
  public record Finding(String sentence, LookResult result, String hash, Protocol protocol) {}

  private final Looks looks;
  private final Protocols protocols;

  Findings(Looks looks, Protocols protocols) {
    this.looks = looks;
    this.protocols = protocols;
  }

  List<Finding> all(Actor reader, String trialId) {
    List<LookView> seen = looks.all(reader, trialId).looks();
    List<Protocols.Saved> versions = protocols.history(trialId);
    return seen.stream().map(look -> finding(look, versions)).toList();
  }

  Finding one(Actor reader, String trialId, int number) {
    return finding(looks.one(reader, trialId, number), protocols.history(trialId));
  }

  private static Finding finding(LookView look, List<Protocols.Saved> versions) {
    Protocol protocol = versions.get(look.content().protocolVersion() - 1).protocol();
    LookResult result = look.content().result();
    return new Finding(
        LookSentence.of(protocol, result, ArmNames.labelled(protocol)),
        result,
        look.hash(),
        protocol);
  }
}

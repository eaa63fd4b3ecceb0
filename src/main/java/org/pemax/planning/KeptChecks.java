package org.pemax.planning;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Canonical;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.platform.Times;
import org.pemax.protocol.Scenario;
import org.pemax.simulation.Design;
import org.pemax.trial.plan.ProtocolVersion;

/**
 * The finished checks of each trial's protocol. They hold no trial data, so any member may see
 * them.
 */
@ApplicationScoped
@Transactional
public class KeptChecks {
  /**
   * A check as it is shown.
   *
   * @param current whether the protocol is still the one that was checked
   */
  public record Kept(
      @JsonUnwrapped ProtocolCheck.Content content,
      String digest,
      boolean current,
      @JsonIgnore Design design) {}

  private final AuditLog audit;

  KeptChecks(AuditLog audit) {
    this.audit = audit;
  }

  /** The newest first. */
  public List<Kept> of(String trialId) {
    String latest = ProtocolVersion.latest(trialId).map(version -> version.digest).orElse("");
    return ProtocolCheck.<ProtocolCheck>list("trialId = ?1 order by id desc", trialId).stream()
        .map(check -> shown(check, latest))
        .toList();
  }

  /** The audit entry holds the whole check, so that an exported bundle does too. */
  @Transactional(Transactional.TxType.MANDATORY)
  void keep(Job job, Scenario scenario, CheckResult result) {
    ProtocolVersion version =
        ProtocolVersion.get(
            Objects.requireNonNull(job.trialId), Objects.requireNonNull(job.protocolVersion));
    ProtocolCheck.Content content =
        new ProtocolCheck.Content(
            version.trialId,
            version.version,
            version.digest,
            job.owner,
            Times.now(),
            Json.tree(scenario),
            result);
    ProtocolCheck check = new ProtocolCheck();
    check.trialId = version.trialId;
    check.protocolVersion = version.version;
    check.body = Canonical.json(content);
    check.digest = Canonical.sha256(check.body);
    check.persist();
    audit.append(
        AuditEvent.inTrial(check.trialId, job.owner, "protocol.checked")
            .newValue(Map.of("digest", check.digest, "check", content)));
  }

  private static Kept shown(ProtocolCheck check, String latestDigest) {
    ProtocolCheck.Content content = Json.read(check.body, ProtocolCheck.Content.class);
    Design design =
        new Design(
            ProtocolVersion.get(check.trialId, check.protocolVersion).protocol(),
            Scenario.read(new Field(content.scenario(), "scenario")));
    return new Kept(content, check.digest, content.protocolDigest().equals(latestDigest), design);
  }
}

package org.pemax.analysis;

import java.util.ArrayList;
import java.util.List;
import org.pemax.engine.CompletedLook;
import org.pemax.engine.LookEngine;
import org.pemax.engine.LookResult;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.effects.Effects;
import org.pemax.stats.method.SupportiveResult;

/**
 * A trial's looks, one after another. The server, the command line and replay all go through here.
 * Each call takes the protocol version in force at that look.
 */
public final class LookSequence {
  private final List<CompletedLook> looks = new ArrayList<>();

  /** Appends a recorded look unchanged, given the snapshot that it saw. */
  public void recall(Protocol protocol, LookResult recorded, Snapshot snapshot) {
    looks.add(LookEngine.recall(protocol, recorded, snapshot));
  }

  /** Runs and appends the next look; {@code last} marks the last planned one. */
  public LookFindings run(Protocol protocol, Snapshot snapshot, boolean last) {
    CompletedLook look = LookEngine.run(protocol, looks, snapshot, last);
    looks.add(look);
    Effects effects = Effects.of(protocol.byUnit(snapshot), protocol.statistics());
    Guidance guidance = guide(protocol).guidance(snapshot, effects);
    List<SupportiveResult> supportive =
        protocol.supportive().stream().map(one -> SupportiveResult.of(one, snapshot)).toList();
    return new LookFindings(look.result(), effects, guidance, supportive);
  }

  /**
   * Simulates the conditional power that a crossing has left out of the latest look, and discards
   * it. Otherwise anyone who could time the look would tell a crossing by its speed.
   */
  public void disguiseCrossing(Protocol protocol, Snapshot snapshot, LookFindings latest) {
    if (!latest.result().finalLook() && looks.stream().anyMatch(look -> look.result().crossed())) {
      guide(protocol).conditionalPower(snapshot, latest.effects());
    }
  }

  private Guide guide(Protocol protocol) {
    return new Guide(protocol, looks.stream().map(CompletedLook::result).toList());
  }

  /** The same looks, to go on from without changing these. */
  public LookSequence copy() {
    LookSequence copy = new LookSequence();
    copy.looks.addAll(looks);
    return copy;
  }
}

package org.pemax.trial.plan;

import org.pemax.protocol.Protocol;
import org.pemax.trial.Trial;

/** A protocol version as any member may see it. */
public record ProtocolView(
    int version, boolean locked, String digest, Protocol protocol, AlphaPreview alphaPreview) {

  static ProtocolView of(ProtocolVersion saved, Trial trial) {
    Protocol protocol = saved.protocol();
    return new ProtocolView(
        saved.version, trial.locked(), saved.digest, protocol, AlphaPreview.of(protocol));
  }
}

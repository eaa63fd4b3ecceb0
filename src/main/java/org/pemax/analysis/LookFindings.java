package org.pemax.analysis;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.pemax.engine.LookResult;
import org.pemax.stats.effects.Effects;
import org.pemax.stats.method.SupportiveResult;

/** All that is recorded of a look: the engine's result, and what helps the board to read it. */
public record LookFindings(
    @JsonUnwrapped LookResult result,
    Effects effects,
    Guidance guidance,
    List<SupportiveResult> supportive) {

  /** Says nothing of the result, so that a log cannot unblind. */
  @Override
  public String toString() {
    return result.toString();
  }
}

package org.pemax.analysis;

import org.pemax.protocol.Protocol;

/**
 * A confidence interval that holds at all looks together.
 *
 * @param level 1 - alpha; 1 - 2 alpha for a one-sided test, whose alpha applies to each limit
 */
public record RepeatedInterval(double lower, double upper, double level) {

  public static double levelOf(Protocol protocol) {
    return 1 - 2 * protocol.alpha() / protocol.sides();
  }
}

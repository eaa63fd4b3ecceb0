package org.pemax.simulation;

import java.util.List;

/**
 * How one method fared. Each share is of all simulated trials.
 *
 * @param rejection the trials that cross at any look, in either direction
 * @param gainOverProtocol its rejection less that of the protocol's own method, on the same trials
 * @param crossingsByLook the trials that first cross at each planned look
 * @param drivers the trials in whose crossing each statistic was the largest
 * @param events the mean when the trial stops; so are {@code pairs} and {@code duration}
 * @param unfinished the trials that neither cross nor reach the events for a final look
 */
public record OperatingCharacteristics(
    String label,
    boolean paired,
    Estimate rejection,
    Estimate favouringTreatment,
    Estimate gainOverProtocol,
    List<Estimate> crossingsByLook,
    List<Driver> drivers,
    Estimate events,
    Estimate pairs,
    Estimate duration,
    Estimate unfinished) {

  /** The share of trials whose crossing this statistic drove. */
  public record Driver(String statistic, Estimate share) {}
}

package org.pemax.stats.data;

import java.util.Arrays;

/** Numbers at risk (X at least u) and events, by arm, at each distinct time u; one slot a time. */
public final class RiskTable {
  private final double[] times;
  private final int[] atRisk;
  private final int[] events;
  private final double tolerance;
  private final int[] eventTotals = new int[2];

  /** Counts alternate control, treatment. {@code leaving} has a spare slot, and is taken over. */
  RiskTable(double[] times, int[] leaving, int[] events, double tolerance) {
    for (int cell = events.length - 1; cell >= 0; cell--) {
      leaving[cell] += leaving[cell + 2];
      eventTotals[cell & 1] += events[cell];
    }
    this.times = times;
    atRisk = leaving;
    this.events = events;
    this.tolerance = tolerance;
  }

  /** The convention of every estimator: a ratio with a zero denominator is 0. */
  public static double ratio(double numerator, double denominator) {
    return denominator == 0 ? 0 : numerator / denominator;
  }

  public int size() {
    return times.length;
  }

  public double time(int slot) {
    return times[slot];
  }

  /** The gap below which two times are one. */
  public double tolerance() {
    return tolerance;
  }

  /** How many slots have a time of at most this one. */
  public int slotsThrough(double time) {
    int found = Arrays.binarySearch(times, time + tolerance);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Also defined one past the last slot, where it is 0. */
  public int atRisk(Arm arm, int slot) {
    return atRisk[2 * slot + side(arm)];
  }

  public int atRisk(int slot) {
    return atRisk[2 * slot] + atRisk[2 * slot + 1];
  }

  public int events(Arm arm, int slot) {
    return events[2 * slot + side(arm)];
  }

  public int events(int slot) {
    return events[2 * slot] + events[2 * slot + 1];
  }

  public int censored(Arm arm, int slot) {
    return atRisk(arm, slot) - atRisk(arm, slot + 1) - events(arm, slot);
  }

  public int members(Arm arm) {
    return atRisk(arm, 0);
  }

  public int members() {
    return atRisk(0);
  }

  public int totalEvents(Arm arm) {
    return eventTotals[side(arm)];
  }

  public int totalEvents() {
    return eventTotals[0] + eventTotals[1];
  }

  public double hazard(Arm arm, int slot) {
    return ratio(events(arm, slot), atRisk(arm, slot));
  }

  public double hazard(int slot) {
    return ratio(events(slot), atRisk(slot));
  }

  /** The arm's right-continuous Kaplan-Meier curve at each slot. */
  public double[] survival(Arm arm) {
    double[] curve = new double[size()];
    double surviving = 1;
    for (int slot = 0; slot < curve.length; slot++) {
      surviving *= 1 - hazard(arm, slot);
      curve[slot] = surviving;
    }
    return curve;
  }

  /** The Kaplan-Meier curve of both arms pooled. */
  public double[] survival() {
    double[] curve = new double[size()];
    double surviving = 1;
    for (int slot = 0; slot < curve.length; slot++) {
      surviving *= 1 - hazard(slot);
      curve[slot] = surviving;
    }
    return curve;
  }

  /** The arm's {@code rank}-th largest time, or 0 if it has fewer members. */
  public double largestTime(Arm arm, int rank) {
    for (int slot = size() - 1; slot >= 0; slot--) {
      if (atRisk(arm, slot) >= rank) {
        return times[slot];
      }
    }
    return 0;
  }

  private static int side(Arm arm) {
    return arm == Arm.TREATMENT ? 1 : 0;
  }
}

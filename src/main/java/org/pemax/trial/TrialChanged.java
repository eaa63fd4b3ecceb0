package org.pemax.trial;

import org.pemax.stats.data.Dataset;

/**
 * Fired inside the transaction that locks or amends a protocol or adds a data version, while it
 * holds the trial's row and before it appends to the audit log.
 *
 * @param data the members as that transaction leaves them
 */
public record TrialChanged(String trialId, Dataset data) {}

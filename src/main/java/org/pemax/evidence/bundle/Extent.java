package org.pemax.evidence.bundle;

/**
 * How far a trial's records reached in one snapshot of the database. They are only ever appended
 * to, so these numbers fix that snapshot, and it can be read later with no transaction held open.
 *
 * @param head the hash of the last entry
 */
public record Extent(
    String trial,
    long entries,
    String head,
    int protocolVersions,
    int dataVersions,
    int looks,
    int signatures) {}

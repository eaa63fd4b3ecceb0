package org.pemax.ingest;

/** What identifies a member across the versions of a trial's data. */
public record MemberKey(String pair, String member) {}

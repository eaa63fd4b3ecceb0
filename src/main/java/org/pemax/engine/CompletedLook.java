package org.pemax.engine;

/** A look as later looks need it: its result, and the measurement behind it. */
public record CompletedLook(LookResult result, Measurement measurement) {}

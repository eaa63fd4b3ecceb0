package org.pemax.stats.regression;

/** A term's coefficient on the scale of the data, with its robust error by unit. */
public record Coefficient(String term, double estimate, double standardError) {}

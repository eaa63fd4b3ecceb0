package org.pemax.report.chart;

/** A place on a chart. */
record Point(double x, double y) {}

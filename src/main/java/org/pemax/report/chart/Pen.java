package org.pemax.report.chart;

import java.util.List;

/**
 * How a series is drawn. No two pens of a chart differ by colour alone.
 *
 * @param dashes lengths of dash and gap; empty for a solid line
 */
record Pen(String colour, String dashes, Marker marker) {
  static final String INK = "#14293d";
  static final String MUTED = "#4d5f70";
  static final String GRID = "#dfe5ea";

  static final Pen FIRST_ARM = new Pen("#0b6470", "", Marker.NONE);
  static final Pen SECOND_ARM = new Pen("#a4480b", "7 3", Marker.NONE);
  static final Pen PLAIN = new Pen(INK, "", Marker.NONE);
  static final Pen PLAN = new Pen(MUTED, "5 4", Marker.NONE);

  // These avoid the arms' colours, which would suggest an arm.
  private static final List<String> COLOURS =
      List.of(INK, "#2660b5", "#86398f", "#6b6414", "#b02a4c");
  private static final List<String> DASHES = List.of("", "2 3", "9 3 2 3");

  /** The shape at each point of a series. */
  enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    WEDGE,
    RING,
    NONE
  }

  /** The pen of the series with this index; the first fifteen differ in shape or dashes. */
  static Pen series(int index) {
    int kind = index % COLOURS.size();
    return new Pen(
        COLOURS.get(kind),
        DASHES.get(index / COLOURS.size() % DASHES.size()),
        Marker.values()[kind]);
  }
}

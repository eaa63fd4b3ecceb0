package org.pemax.stats.boundary;

import java.util.Arrays;

/**
 * A shift of the draws for one face's lines, which importance weights make up for.
 *
 * <p>When a look spends far less than those before it, nearly every line that reaches its boundary
 * has crossed earlier. The shift is the shortest that takes the mean of the lines at the boundary
 * back inside all earlier boundaries. Any shift leaves the estimate unbiased, so a rough one will
 * do.
 */
final class Tilt {
  private static final int SWEEPS = 50;

  private final double[] shift;
  private final double[] offsets;

  /** No shift. */
  Tilt(Faces faces) {
    shift = new double[0];
    offsets = new double[faces.count()];
  }

  /** Hildreth's method: meets each earlier face's limits in turn, taking back its last push. */
  Tilt(Faces faces, int along, double boundary, double[] earlierBoundaries) {
    int size = faces.dimensions();
    double[][] rests = new double[faces.count()][];
    for (int face = 0; face < rests.length; face++) {
      rests[face] = faces.rest(along, face);
    }
    shift = new double[size];
    double[] pushes = new double[rests.length];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int face = faces.current(); face < rests.length; face++) {
        double variance = Vectors.dot(rests[face], rests[face], size);
        double unpushed =
            faces.slope(along, face) * boundary / faces.deviation(along)
                + Vectors.dot(rests[face], shift, size)
                - pushes[face] * variance;
        double limit = earlierBoundaries[faces.lookOf(face)];
        double inside = Math.min(limit, faces.sides() == 2 ? Math.max(-limit, unpushed) : unpushed);
        double push = inside == unpushed ? 0 : (inside - unpushed) / variance;
        Vectors.addScaled(shift, push - pushes[face], rests[face], size);
        pushes[face] = push;
      }
    }
    offsets = new double[rests.length];
    for (int face = 0; face < rests.length; face++) {
      offsets[face] = Vectors.dot(rests[face], shift, size);
    }
  }

  boolean shifts() {
    return shift.length > 0;
  }

  /** What the shift adds to a face. */
  double offset(int face) {
    return offsets[face];
  }

  /**
   * Fills in the logarithm of each draw's weight, from normals[dimension][draw] before the shift.
   */
  void logWeights(double[][] normals, double[] logWeights) {
    Arrays.fill(logWeights, -Vectors.dot(shift, shift, shift.length) / 2);
    for (int d = 0; d < shift.length; d++) {
      Vectors.addScaled(logWeights, -shift[d], normals[d], logWeights.length);
    }
  }
}

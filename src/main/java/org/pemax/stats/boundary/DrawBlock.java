package org.pemax.stats.boundary;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** The value of every face in a block of draws. Scratch space for one thread. */
final class DrawBlock {
  /** Long enough to vectorise, and short enough to stay in the processor's cache. */
  static final int MOST_DRAWS = 512;

  /** Stands in for a slope of 0: the limit on the line is then out of reach, on the right side. */
  private static final double FLATTEST = 1e-100;

  private final Faces faces;
  private final int size;
  private final int[] uniforms;
  private final double[][] normals;
  private final double[][] values;
  private final double[] up;
  private final double[] down;
  private final double[] gap;
  private final double[] logWeights;

  DrawBlock(Faces faces, int size) {
    this.faces = faces;
    this.size = size;
    uniforms = new int[size];
    normals = rows(faces.dimensions(), size);
    values = rows(faces.count(), size);
    up = new double[size];
    down = new double[size];
    gap = new double[size];
    logWeights = new double[size];
  }

  void drawSobol(int[] shifts, int from) {
    for (int d = 0; d < normals.length; d++) {
      SobolPoints.fill(d, shifts[d], from, uniforms, size);
      NormalScores.convert(uniforms, normals[d], size);
    }
    faces.evaluate(normals, values, size);
  }

  void drawIndependent(UniformRandomProvider random) {
    for (double[] dimension : normals) {
      for (int i = 0; i < size; i++) {
        uniforms[i] = random.nextInt();
      }
      NormalScores.convert(uniforms, dimension, size);
    }
    faces.evaluate(normals, values, size);
  }

  /** The last look's monitored value in a draw; negative infinity if an earlier look crossed. */
  double monitored(int draw, double[] earlierBoundaries) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int face = 0; face < values.length; face++) {
      double value = faces.sides() == 2 ? Math.abs(values[face][draw]) : values[face][draw];
      if (face < faces.current()) {
        largest = Math.max(largest, value);
      } else if (value >= earlierBoundaries[faces.lookOf(face)]) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return largest;
  }

  /**
   * Moves each draw along the line on which only face {@code along} varies freely, and adds the
   * stretch on which that face is the largest of its look and no earlier look has crossed.
   */
  void intersect(int along, double[] earlierBoundaries, Tilt tilt, Intervals intervals) {
    double deviation = faces.deviation(along);
    Arrays.fill(up, Double.POSITIVE_INFINITY);
    Arrays.fill(down, Double.POSITIVE_INFINITY);
    for (int face = 0; face < values.length; face++) {
      for (int side = 0; side < faces.sides(); side++) {
        int sign = 1 - 2 * side;
        double slope = sign * faces.slope(along, face);
        double offset = sign * tilt.offset(face);
        if (face >= faces.current()) {
          keepBelow(earlierBoundaries[faces.lookOf(face)] - offset, sign, values[face], slope);
        } else if (face != along || sign < 0) {
          Arrays.fill(gap, 0);
          Vectors.addScaled(gap, sign, values[face], size);
          Vectors.addScaled(gap, -1, values[along], size);
          keepBelow(-offset, 1, gap, slope - deviation);
        }
      }
    }
    if (tilt.shifts()) {
      tilt.logWeights(normals, logWeights);
    }
    intervals.add(values[along], down, up, logWeights);
  }

  /** Limits the move so that sign * value + slope * move stays below the ceiling. */
  private void keepBelow(double ceiling, int sign, double[] value, double slope) {
    double reach = 1 / Math.max(Math.abs(slope), FLATTEST);
    Vectors.lower(slope > 0 ? up : down, ceiling * reach, -sign * reach, value, size);
  }

  private static double[][] rows(int count, int size) {
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = new double[size];
    }
    return rows;
  }
}

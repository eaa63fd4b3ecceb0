package org.pemax.stats.boundary;

import org.pemax.stats.Normal;

/**
 * Turns uniform 32-bit fractions into standard normals: exactly in the outer 0.4% of each tail, and
 * by interpolating a table between, which changes the variance by about 2e-5.
 */
final class NormalScores {
  private static final int CELL_BITS = 11;
  private static final int CELLS = 1 << CELL_BITS;
  private static final int EXACT_CELLS = 8;
  private static final int REST_BITS = 32 - CELL_BITS;
  private static final int REST_MASK = (1 << REST_BITS) - 1;
  private static final double[] QUANTILE = new double[CELLS + 1];

  static {
    for (int cell = EXACT_CELLS; cell < CELLS / 2; cell++) {
      QUANTILE[cell] = Normal.quantile((double) cell / CELLS);
      QUANTILE[CELLS - cell] = -QUANTILE[cell];
    }
  }

  private NormalScores() {}

  static void convert(int[] uniforms, double[] normals, int count) {
    for (int i = 0; i < count; i++) {
      int cell = uniforms[i] >>> REST_BITS;
      if (cell >= EXACT_CELLS && cell < CELLS - EXACT_CELLS) {
        double within = (uniforms[i] & REST_MASK) * (1.0 / (1 << REST_BITS));
        normals[i] = QUANTILE[cell] + within * (QUANTILE[cell + 1] - QUANTILE[cell]);
      } else {
        normals[i] = Normal.quantile((Integer.toUnsignedLong(uniforms[i]) + 0.5) * 0x1p-32);
      }
    }
  }
}

package org.pemax.stats.boundary;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.StringTokenizer;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sobol points as 32-bit fractions, a dimension at a time.
 *
 * <p>The direction numbers are Joe and Kuo's, from Commons Math. Its own generator is not used: it
 * yields doubles, which cannot be shifted digitally, and allocates for each point.
 */
final class SobolPoints {
  private static final String TABLE = "/assets/org/apache/commons/math3/random/new-joe-kuo-6.1000";
  private static final int MOST_DIMENSIONS = 1000;
  private static final int INDEX_BITS = 20;

  /** As much of the table as was needed so far. Threads that race to read it get the same. */
  private static volatile int[][] directions = new int[0][];

  private SobolPoints() {}

  /** Writes points {@code from} onwards in Gray code order, each xor-ed with the shift. */
  static void fill(int dimension, int shift, int from, int[] points, int count) {
    int[] direction = directions(dimension);
    int point = shift;
    for (int gray = from ^ (from >>> 1); gray != 0; gray &= gray - 1) {
      point ^= direction[Integer.numberOfTrailingZeros(gray)];
    }
    for (int i = 0; i < count; i++) {
      points[i] = point;
      point ^= direction[Integer.numberOfTrailingZeros(from + i + 1)];
    }
  }

  private static int[] directions(int dimension) {
    int[][] known = directions;
    if (dimension >= known.length) {
      known = read(Math.min(MOST_DIMENSIONS, 2 * dimension + 32));
      directions = known;
    }
    return known[dimension];
  }

  private static int[][] read(int dimensions) {
    int[][] table = new int[dimensions][INDEX_BITS];
    for (int bit = 0; bit < INDEX_BITS; bit++) {
      table[0][bit] = 1 << (31 - bit);
    }
    try (InputStream in = SobolSequenceGenerator.class.getResourceAsStream(TABLE);
        BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(
                    Objects.requireNonNull(in, TABLE), StandardCharsets.US_ASCII))) {
      lines.readLine(); // The headings.
      for (int dimension = 1; dimension < dimensions; dimension++) {
        expand(new StringTokenizer(lines.readLine()), table[dimension]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }

  /** A line holds the dimension, a polynomial's degree and coefficients, and the first numbers. */
  private static void expand(StringTokenizer line, int[] direction) {
    line.nextToken();
    int degree = Integer.parseInt(line.nextToken());
    int coefficients = Integer.parseInt(line.nextToken());
    for (int bit = 0; bit < degree; bit++) {
      direction[bit] = Integer.parseInt(line.nextToken()) << (31 - bit);
    }
    for (int bit = degree; bit < INDEX_BITS; bit++) {
      direction[bit] = direction[bit - degree] ^ (direction[bit - degree] >>> degree);
      for (int k = 1; k < degree; k++) {
        direction[bit] ^= ((coefficients >>> (degree - 1 - k)) & 1) * direction[bit - k];
      }
    }
  }
}

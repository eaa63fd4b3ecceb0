package org.pemax.stats.spending;

import static org.pemax.input.BadInputException.require;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.stats.Normal;

/** How a trial spends its type I error over the information fraction. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Spending(SpendingFunction function, Basis basis, @Nullable Double parameter) {
  /** Below this a double loses digits, so a look carries the amount forward instead. */
  public static final double LEAST_ALPHA = 1e-300;

  public static final Spending DEFAULT =
      new Spending(SpendingFunction.OBRIEN_FLEMING, Basis.PER_SIDE, null);

  public Spending {
    String name = "The spending function " + Names.of(function);
    switch (function) {
      case OBRIEN_FLEMING, POCOCK ->
          require(parameter == null, name + " takes no \"parameter\"; remove it.");
      case KIM_DEMETS ->
          require(
              parameter != null && Double.isFinite(parameter) && parameter > 0,
              name + " needs a \"parameter\" above 0; 3 is close to O'Brien-Fleming.");
      case HWANG_SHIH_DECANI ->
          require(
              parameter != null && Double.isFinite(parameter),
              name + " needs a finite \"parameter\"; -4 is close to O'Brien-Fleming.");
    }
  }

  public static Spending read(Field field) {
    field.allowing("function", "basis", "parameter");
    return new Spending(
        field.choice("function", DEFAULT.function),
        field.choice("basis", DEFAULT.basis),
        field.optional("parameter").map(Field::number).orElse(null));
  }

  /** The error spent up to this fraction: 0 at 0, and exactly alpha from 1 on. */
  public double cumulative(double fraction, double alpha, int sides) {
    if (!(fraction >= 0 && alpha > 0 && alpha <= 1) || (sides != 1 && sides != 2)) {
      throw new IllegalArgumentException(
          "Cannot spend " + alpha + " on " + sides + " sides at fraction " + fraction);
    }
    if (fraction == 0) {
      return 0;
    }
    if (fraction >= 1) {
      return alpha;
    }
    int shares = basis == Basis.PER_SIDE ? sides : 1;
    return Math.min(alpha, shares * spend(fraction, alpha / shares));
  }

  /** For reports, which must name the two-sided convention. */
  public String describe() {
    String family =
        switch (function) {
          case OBRIEN_FLEMING -> "O'Brien-Fleming type";
          case POCOCK -> "Pocock type";
          case KIM_DEMETS -> "Kim-DeMets";
          case HWANG_SHIH_DECANI -> "Hwang-Shih-DeCani";
        };
    String setting = parameter == null ? "" : " with parameter " + Figures.plain(parameter);
    return family + setting + ", " + Names.of(basis) + " basis";
  }

  private double spend(double t, double a) {
    return switch (function) {
      case OBRIEN_FLEMING -> 2 * Normal.upperTail(Normal.upperQuantile(a / 2) / Math.sqrt(t));
      case POCOCK -> a * StrictMath.log1p((Math.E - 1) * t);
      case KIM_DEMETS -> a * StrictMath.pow(t, Objects.requireNonNull(parameter));
      case HWANG_SHIH_DECANI -> a * exponentialShare(t, Objects.requireNonNull(parameter));
    };
  }

  /** Written with negative exponents only, so that no parameter overflows. */
  private static double exponentialShare(double t, double gamma) {
    double size = Math.abs(gamma);
    if (size < 1e-17) {
      return t;
    }
    double share = StrictMath.expm1(-size * t) / StrictMath.expm1(-size);
    return gamma > 0 ? share : share * StrictMath.exp(-size * (1 - t));
  }
}

package org.pemax.stats.statistic;

/** The scales phi on which two survival probabilities are compared. Each rises with survival. */
public enum Transform {
  IDENTITY("S"),
  LOG("log S"),
  LOG_LOG("-log(-log S)"),
  ARCSINE("arcsin sqrt S"),
  LOGIT("logit S");

  private final String formula;

  Transform(String formula) {
    this.formula = formula;
  }

  public String formula() {
    return formula;
  }

  double value(double s) {
    return switch (this) {
      case IDENTITY -> s;
      case LOG -> StrictMath.log(s);
      case LOG_LOG -> -StrictMath.log(-StrictMath.log(s));
      case ARCSINE -> StrictMath.asin(Math.sqrt(s));
      case LOGIT -> StrictMath.log(s / (1 - s));
    };
  }

  /** Not finite where the transform cannot be used. */
  double slope(double s) {
    return switch (this) {
      case IDENTITY -> 1;
      case LOG -> 1 / s;
      case LOG_LOG -> -1 / (s * StrictMath.log(s));
      case ARCSINE -> 0.5 / Math.sqrt(s * (1 - s));
      case LOGIT -> 1 / (s * (1 - s));
    };
  }
}

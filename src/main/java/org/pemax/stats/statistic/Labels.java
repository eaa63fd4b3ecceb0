package org.pemax.stats.statistic;

import java.util.ArrayList;
import java.util.List;

/** The names of statistics and methods in tables. */
public final class Labels {
  private Labels() {}

  public static String of(String name, List<String> options) {
    return options.isEmpty() ? name : name + " (" + String.join(", ", options) + ")";
  }

  public static List<String> columns(List<String> strata, List<String> covariates) {
    List<String> options = new ArrayList<>();
    if (!strata.isEmpty()) {
      options.add("stratified by " + String.join(" and ", strata));
    }
    if (!covariates.isEmpty()) {
      options.add("adjusted for " + String.join(" and ", covariates));
    }
    return options;
  }
}

package org.pemax.cli;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.stats.method.Method;
import org.pemax.stats.method.MethodRequest;
import picocli.CommandLine.Option;

/** A request as flags. The fields bear the request's own names, so their JSON is the request. */
@JsonAutoDetect(fieldVisibility = Visibility.ANY, isGetterVisibility = Visibility.NONE)
@JsonInclude(JsonInclude.Include.NON_NULL)
final class MethodFlags {
  private static final List<String> WITHOUT_DEFAULT = List.of("time", "groups");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "log-rank (default), kaplan-meier, fixed-time, pseudo-value, classical-log-rank, k-sample,"
              + " trend, modified-log-rank, modified-score, years-of-life-saved or hazard-ratio.")
  @Nullable String method;

  @Option(
      names = "--weight",
      paramLabel = "NAME",
      description =
          "log-rank (default), gehan, tarone-ware, peto-prentice, fleming-harrington, gehan-adjusted"
              + " or peto-prentice-adjusted; for kaplan-meier, years-of-life (default) or pepe-fleming.")
  @Nullable String weight;

  @Option(
      names = "--rho",
      paramLabel = "NUMBER",
      description = "The fleming-harrington exponent of S.")
  @Nullable Double rho;

  @Option(
      names = "--gamma",
      paramLabel = "NUMBER",
      description = "The fleming-harrington exponent of 1 - S.")
  @Nullable Double gamma;

  @Option(
      names = "--horizon",
      paramLabel = "TIME",
      description = "Compare up to this follow-up time.")
  @Nullable Double horizon;

  @Option(
      names = "--min-at-risk",
      paramLabel = "COUNT",
      description = "For kaplan-meier: stop where an arm has fewer. Default: 5.")
  @Nullable Integer minAtRisk;

  @Option(
      names = "--strata",
      paramLabel = "COLUMN",
      split = ",",
      description = "Stratify by these columns.")
  @Nullable List<String> strata;

  @Option(
      names = "--covariates",
      paramLabel = "COLUMN",
      split = ",",
      description = "Adjust for these columns.")
  @Nullable List<String> covariates;

  @Option(
      names = "--projection",
      paramLabel = "NAME",
      description = "With covariates: information (default), sum-of-squares or none.")
  @Nullable String projection;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "For fixed-time and pseudo-value: when survival is compared.")
  @Nullable Double time;

  @Option(
      names = "--transform",
      paramLabel = "NAME",
      description = "identity, log, log-log (default), arcsine or logit.")
  @Nullable String transform;

  @Option(
      names = "--variance",
      paramLabel = "NAME",
      description = "For fixed-time: influence (default), su or independent.")
  @Nullable String variance;

  @Option(
      names = "--working",
      paramLabel = "NAME",
      description = "For pseudo-value: independence (default) or exchangeable.")
  @Nullable String working;

  @Option(
      names = "--groups",
      paramLabel = "COLUMN",
      description = "For k-sample and trend: what is compared.")
  @Nullable String groups;

  @Option(
      names = "--scores",
      paramLabel = "GROUP=NUMBER",
      split = ",",
      description = "For trend. Default: the column's numbers.")
  @Nullable Map<String, Double> scores;

  @Option(
      names = "--randomised",
      paramLabel = "NAME",
      description = "For modified-score: within-unit (default) or overall.")
  @Nullable String randomised;

  @Option(names = "--confidence-level", paramLabel = "LEVEL", description = "Default: 0.95.")
  @Nullable Double confidenceLevel;

  @Option(names = "--unpaired", description = "Take each member as its own unit.")
  @Nullable Boolean unpaired;

  boolean isEmpty() {
    return Json.tree(this).isEmpty();
  }

  MethodRequest request() {
    Method chosen =
        method == null ? Method.LOG_RANK : Names.parse(Method.class, method, "--method");
    ObjectNode json = ((ObjectNode) Json.tree(this)).without(List.of("method", "unpaired"));
    json.fieldNames().forEachRemaining(name -> requireOption(chosen, name));
    for (String name : WITHOUT_DEFAULT) {
      BadInputException.require(
          json.has(name) || !chosen.options().contains(name),
          "--method %s needs %s.".formatted(Names.of(chosen), flag(name)));
    }
    json.put("method", Names.of(chosen)).put("paired", !Boolean.TRUE.equals(unpaired));
    return MethodRequest.read(new Field(json, "request"));
  }

  private static void requireOption(Method method, String name) {
    List<String> own = method.options().stream().map(MethodFlags::flag).toList();
    BadInputException.require(
        name.equals("confidenceLevel") || method.options().contains(name),
        "%s does not go with --method %s, which takes %s."
            .formatted(
                flag(name),
                Names.of(method),
                own.isEmpty() ? "no options" : String.join(", ", own)));
  }

  private static String flag(String name) {
    return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }
}

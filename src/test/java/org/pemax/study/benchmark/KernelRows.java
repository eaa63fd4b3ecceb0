package org.pemax.study.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pemax.analysis.FileAnalysis;
import org.pemax.input.Figures;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.SimulationResult;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.study.benchmark.Row.Verdict;

/** The rows that JMH times. Each also checks the answer, since a fast wrong one meets nothing. */
public final class KernelRows {
  private static final String NO_PEER = "R did not run";

  private KernelRows() {}

  public static Row boundaries() {
    JsonNode reference = Workloads.nineBoundaries();
    JsonNode table = Json.tree(new Kernels().boundaries());
    double standardError =
        table
            .get("boundaryStandardError")
            .valueStream()
            .mapToDouble(JsonNode::asDouble)
            .max()
            .orElseThrow();
    double error = largestError(table, reference);
    double seconds = jmh(kernel("boundaries"));
    Optional<JsonNode> peer = Programs.peer("boundaries", reference.toString());
    return new Row(
        "Nine boundaries, 18 dimensions",
        "%s; errors up to %s, standard errors up to %s"
            .formatted(
                Timing.text(seconds), Figures.fixed(error, 4), Figures.fixed(standardError, 5)),
        peer.map(
                r ->
                    slower(r, seconds)
                        + "; errors up to "
                        + Figures.fixed(largestError(r, reference), 4))
            .orElse(NO_PEER),
        "10 times faster; standard error at most 0.0005",
        verdict(
            peer.map(
                r -> seconds(r) >= 10 * seconds && standardError <= 0.0005 && error <= 0.003)));
  }

  public static Row simulation() {
    SimulationResult result = new Kernels().simulation();
    boolean level = Math.abs(result.rejectionRate() - 0.05) <= 4 * result.standardError();
    double rate = Workloads.SIMULATED_TRIALS / jmh(kernel("simulation"));
    double comparing = Workloads.SIMULATED_TRIALS / jmh(kernel("comparison"));
    Optional<JsonNode> peer = Programs.peer("simulation", Workloads.simulation(false).toString());
    return new Row(
        "Simulating 500 subjects over 3 looks",
        "%s; type I error %s; %s with five other methods beside it"
            .formatted(
                perSecond(rate), Figures.fixed(result.rejectionRate(), 4), perSecond(comparing)),
        peer.map(
                r ->
                    "%s: %s; pemax has %s its rate"
                        .formatted(
                            r.get("name").asText(),
                            perSecond(rate(r)),
                            Timing.times(rate / rate(r))))
            .orElse(NO_PEER),
        "5 times the rate",
        verdict(peer.map(r -> rate >= 5 * rate(r) && level)));
  }

  public static Row statistics() {
    int pairs = 30_000;
    Dataset data = Workloads.trial(pairs);
    double z =
        FileAnalysis.run(Protocol.defaults(), data).looks().get(0).result().statistics().get(0).z();
    double seconds = jmh(kernel("oneLook").param("pairs", "" + pairs));
    String csv =
        data.members().stream()
            .map(KernelRows::csvLine)
            .collect(Collectors.joining("\n", "pair,arm,time,event\n", "\n"));
    Optional<JsonNode> peer = Programs.peer("statistics", csv);
    return new Row(
        "One look at 30,000 pairs",
        Timing.text(seconds) + "; log-rank z " + Figures.fixed(z, 5),
        peer.map(r -> slower(r, seconds) + "; z " + Figures.fixed(r.get("z").asDouble(), 5))
            .orElse(NO_PEER),
        "100 times faster",
        verdict(
            peer.map(
                r ->
                    seconds(r) >= 100 * seconds
                        && Math.abs(r.get("z").asDouble() / z - 1) < 1e-6)));
  }

  public static Row scale() {
    double tenth = jmh(kernel("nineLooks").param("pairs", "100000"));
    double whole = jmh(kernel("nineLooks").param("pairs", "1000000"));
    return new Row(
        "Nine looks at 1,000,000 pairs, 1 GB heap",
        "%s; %s the %s of 100,000 pairs"
            .formatted(Timing.text(whole), Timing.times(whole / tenth), Timing.text(tenth)),
        "none",
        "15 s; at most 13 times",
        Verdict.of(whole <= 15 && whole <= 13 * tenth));
  }

  private static ChainedOptionsBuilder kernel(String name) {
    return new OptionsBuilder().include(Kernels.class.getName() + "." + name + "$");
  }

  /** The mean seconds of one call. */
  private static double jmh(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.verbosity(VerboseMode.SILENT).shouldFailOnError(true).build())
          .runSingle()
          .getPrimaryResult()
          .getScore();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }

  private static double largestError(JsonNode answer, JsonNode reference) {
    JsonNode expected = reference.at("/expected/boundary");
    return IntStream.range(0, expected.size())
        .mapToDouble(
            i -> Math.abs(answer.get("boundary").get(i).asDouble() - expected.get(i).asDouble()))
        .max()
        .orElseThrow();
  }

  private static String csvLine(Member member) {
    return member.pair()
        + ","
        + member.arm()
        + ","
        + member.time()
        + (member.event() ? ",1" : ",0");
  }

  private static String slower(JsonNode peer, double ours) {
    return "%s: %s, %s as long"
        .formatted(
            peer.get("name").asText(),
            Timing.text(seconds(peer)),
            Timing.times(seconds(peer) / ours));
  }

  private static double seconds(JsonNode peer) {
    return peer.get("seconds").asDouble();
  }

  private static double rate(JsonNode peer) {
    return peer.get("trials").asDouble() / seconds(peer);
  }

  private static String perSecond(double trials) {
    return String.format(Locale.ROOT, "%,.0f trials/s", trials);
  }

  private static Verdict verdict(Optional<Boolean> met) {
    return met.map(Verdict::of).orElse(Verdict.SKIPPED);
  }
}

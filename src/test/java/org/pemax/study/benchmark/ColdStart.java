package org.pemax.study.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pemax.input.Json;
import org.pemax.study.benchmark.Row.Verdict;
import org.pemax.testing.Fixtures;
import org.pemax.testing.ReferenceLooks;

/** Times {@code pemax analyze} from the start of the launcher to the end of the process. */
public final class ColdStart {
  private static final String WORK = "`pemax analyze` on ETDRS, nine looks, whole process";
  private static final String TARGET = "2 s";
  private static final int RUNS = 5;

  private ColdStart() {}

  public static Row row(Path etdrs) {
    if (!Files.exists(etdrs)) {
      String why = "skipped: " + etdrs + " is absent; name the file with --etdrs=FILE";
      return new Row(WORK, why, "none", TARGET, Verdict.SKIPPED);
    }
    JsonNode reference = Fixtures.reference("looks-etdrs-nine-looks.json");
    String protocol = Programs.file(reference.get("protocol").toString());
    String[] command = {
      "deploy/pemax", "analyze", etdrs.toString(), "--protocol", protocol, "--json"
    };
    // This run also builds what the launcher finds missing.
    JsonNode looks = Json.parse(Programs.run(command), "The output of analyze");
    ReferenceLooks.assertAgrees(looks, reference.get("expected"), "analyze");
    List<Double> times =
        Stream.generate(() -> Timing.of(() -> Programs.run(command))).limit(RUNS).toList();
    double median = Timing.median(times);
    return new Row(
        WORK,
        "%s; slowest of %s runs %s"
            .formatted(Timing.text(median), RUNS, Timing.text(Timing.percentile(times, 100))),
        "none",
        TARGET,
        Verdict.of(median <= 2));
  }
}

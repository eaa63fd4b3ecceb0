package org.pemax.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.JointMatrix;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Schedule;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;

/**
 * Every look of a data file that is taken as complete, also those after a crossing.
 *
 * @param correlation as estimated, before any repair; null where a statistic was left out
 * @param notes what applies to the run as a whole
 */
public record FileAnalysis(
    List<LookFindings> looks, List<List<@Nullable Double>> correlation, List<String> notes) {

  public static FileAnalysis run(Protocol protocol, Dataset data) {
    LookSequence sequence = new LookSequence();
    List<LookFindings> looks = new ArrayList<>();
    for (Schedule.Cut cut : new Schedule(protocol, data).cuts()) {
      looks.add(sequence.run(protocol, snapshot(protocol, data, cut.cutoff()), cut.last()));
    }
    int unreached = protocol.looks().size() - looks.size();
    return new FileAnalysis(
        List.copyOf(looks),
        JointMatrix.recorded(looks.stream().map(LookFindings::result).toList()).asEstimated(),
        unreached <= 0
            ? List.of()
            : List.of(
                "%s of the %s planned looks did not run: the data do not reach the event count."
                    .formatted(unreached, protocol.looks().size())));
  }

  /** With these notes before its own. */
  public FileAnalysis noting(List<String> first) {
    return new FileAnalysis(
        looks, correlation, Stream.concat(first.stream(), notes.stream()).toList());
  }

  /** The snapshot of the look with this cut-off. */
  public static Snapshot snapshot(Protocol protocol, Dataset data, @Nullable CalendarTime cutoff) {
    return cutoff == null
        ? Snapshot.all(data)
        : Snapshot.cut(data, cutoff, protocol.layout().scale());
  }
}

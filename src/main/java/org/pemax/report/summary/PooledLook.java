package org.pemax.report.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.AlphaStep;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Snapshot;

/**
 * All that an open report knows of a look. It has no field by arm, and none from the look's result:
 * even the alpha spent can depend on how the events fall between the arms.
 *
 * @param accrual null without entries
 * @param recording null for a data file analysed with no server
 */
public record PooledLook(
    Protocol protocol,
    int look,
    @Nullable CalendarTime cutoff,
    double informationFraction,
    Pairs pairs,
    Cohort cohort,
    @Nullable Accrual accrual,
    List<Covariate.Summary> baseline,
    @Nullable Recording recording) {

  public static PooledLook of(
      Protocol protocol, int look, Snapshot snapshot, @Nullable Recording recording) {
    return new PooledLook(
        protocol,
        look,
        snapshot.cutoff(),
        AlphaStep.at(protocol, snapshot, false, 0).fraction(),
        Pairs.of(snapshot),
        Cohort.of(snapshot, member -> true),
        Accrual.of(snapshot, protocol.layout().scale()),
        Covariate.of(snapshot).map(covariate -> covariate.summary(member -> true)).toList(),
        recording);
  }

  public String position() {
    return LookSentence.position(protocol, look);
  }
}

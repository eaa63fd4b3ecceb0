package org.pemax.stats.covariate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/**
 * The members who share their values in some columns.
 *
 * @param name those values; empty for all members together
 * @param members for each member of {@code part}, its number in the whole snapshot
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Stratum(String name, Snapshot part, int[] members) {

  /** With no columns, one stratum of all members. */
  public static List<Stratum> split(Snapshot snapshot, List<String> columns) {
    if (columns.isEmpty() || snapshot.size() == 0) {
      return List.of(new Stratum("", snapshot, IntStream.range(0, snapshot.size()).toArray()));
    }
    Factor factor =
        columns.stream()
            .map(name -> new Column(snapshot, name).factor())
            .reduce(Factor::crossed)
            .orElseThrow();
    List<Stratum> strata = new ArrayList<>();
    for (int[] members : factor.members()) {
      strata.add(
          new Stratum(factor.levels().get(strata.size()), snapshot.subset(members), members));
    }
    return strata;
  }

  /** Refuses columns under which no comparison of the arms could be made. */
  public static void requireComparable(List<String> strata, List<String> covariates) {
    BadInputException.require(
        !strata.contains(Column.ARM) && !covariates.contains(Column.ARM),
        "The arms are what is compared, so arm cannot be among the strata or covariates.");
    for (String name : covariates) {
      BadInputException.require(
          !strata.contains(name),
          Names.quote(name) + " cannot be both a stratum and a covariate; choose one.");
    }
  }

  /** Refuses data in which no stratum holds both arms. */
  public static void requireContrast(List<Stratum> strata) {
    NotEstimableException.unless(
        strata.stream().anyMatch(stratum -> stratum.smallerArm() > 0),
        strata.get(0).name.isEmpty()
            ? "an arm has no members"
            : "every stratum holds one arm only");
  }

  /** A clause on the strata that hold one arm only; none if there are none. */
  public static List<String> oneArmWarnings(List<Stratum> strata) {
    return idleWarnings(strata, stratum -> stratum.smallerArm() == 0, "arm");
  }

  /** A clause on the strata that hold only one of what is compared. */
  public static List<String> idleWarnings(
      List<Stratum> strata, Predicate<Stratum> idle, String compared) {
    List<Stratum> found = strata.stream().filter(s -> !s.name.isEmpty()).filter(idle).toList();
    if (found.isEmpty()) {
      return List.of();
    }
    return List.of(
        "a stratum with one %s only adds nothing to the comparison: %s of the %s strata, first %s"
            .formatted(compared, found.size(), strata.size(), Names.quote(found.get(0).name)));
  }

  public RiskTable table() {
    return part.table();
  }

  public int smallerArm() {
    return Math.min(table().members(Arm.TREATMENT), table().members(Arm.CONTROL));
  }

  /** The end of a clause that says where something was found. */
  public String where() {
    return name.isEmpty() ? "" : " in stratum " + Names.quote(name);
  }
}

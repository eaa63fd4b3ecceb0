package org.pemax.report.summary;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.LookResult;
import org.pemax.engine.StatisticResult;
import org.pemax.input.BadInputException;
import org.pemax.protocol.Arms;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Arm;

/**
 * How a report shows the arms: by their labels, or coded as A and B. Order, colour and sign all
 * follow the first arm, so in a coded report none of them tells which is the treatment.
 */
public record ArmNames(Arm first, String firstName, String secondName, boolean coded) {
  public static ArmNames labelled(Protocol protocol) {
    Arms arms = protocol.layout().arms();
    return new ArmNames(Arm.TREATMENT, arms.treatment(), arms.control(), false);
  }

  public static ArmNames coded(Protocol protocol, LookResult firstLook) {
    BadInputException.require(
        protocol.sides() == 2,
        "The arms of a one-sided trial cannot be shown as A and B, because the side of the"
            + " boundary gives the code away. Ask for the report with the arms' labels.");
    return new ArmNames(armA(firstLook), "Arm A", "Arm B", true);
  }

  /**
   * The code comes from the unrounded numbers of the first look, which never change and which no
   * report prints. So it holds for the whole trial, and the protocol does not reveal it.
   */
  public static Arm armA(LookResult firstLook) {
    long bits = firstLook.seed() + firstLook.members();
    for (StatisticResult statistic : firstLook.statistics()) {
      Double value = statistic.value();
      bits = new SplitMix64(bits ^ Double.doubleToLongBits(value == null ? 0 : value)).nextLong();
    }
    return Arm.of(bits < 0);
  }

  public Arm second() {
    return first.other();
  }

  public String name(Arm arm) {
    return arm == first ? firstName : secondName;
  }

  /** Turns a value that is positive in favour of treatment to favour the first arm. */
  public double oriented(double value) {
    return first == Arm.TREATMENT ? value : 0 - value;
  }

  /** Turns a ratio of treatment over control into that of the first arm over the second. */
  public double orientedRatio(double ratio) {
    return first == Arm.TREATMENT ? ratio : 1 / ratio;
  }

  public @Nullable Double signed(@Nullable Double value) {
    return value == null ? null : oriented(value);
  }
}

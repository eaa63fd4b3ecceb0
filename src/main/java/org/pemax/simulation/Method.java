package org.pemax.simulation;

import java.util.ArrayList;
import java.util.List;
import org.pemax.protocol.Protocol;
import org.pemax.stats.boundary.Rule;
import org.pemax.stats.statistic.Statistic;

/**
 * One way to monitor a simulated trial: with some of a protocol's statistics, which lie side by
 * side from {@code first} on. Methods of one protocol share its measurements.
 */
record Method(String label, Protocol protocol, Rule rule, int first, int count) {

  /** The protocol's own method; then, to compare, each statistic alone and all of it unpaired. */
  static List<Method> of(Protocol protocol, boolean compare) {
    if (!compare) {
      return List.of(whole(protocol));
    }
    List<Method> methods = new ArrayList<>(wholeAndParts(protocol));
    if (protocol.paired()) {
      methods.addAll(wholeAndParts(protocol.with("paired", false)));
    }
    return List.copyOf(methods);
  }

  List<Statistic> statistics() {
    return protocol.statistics().subList(first, first + count);
  }

  private static List<Method> wholeAndParts(Protocol protocol) {
    List<Method> methods = new ArrayList<>(List.of(whole(protocol)));
    List<Statistic> statistics = protocol.statistics();
    Rule alone = new Rule(protocol.sides(), List.of());
    for (int s = 0; statistics.size() > 1 && s < statistics.size(); s++) {
      methods.add(new Method(label(protocol, statistics.get(s).label()), protocol, alone, s, 1));
    }
    return methods;
  }

  private static Method whole(Protocol protocol) {
    int count = protocol.statistics().size();
    String name;
    if (count == 1) {
      name = protocol.statistics().get(0).label();
    } else {
      name = protocol.combination().isEmpty() ? "PEMAX" : "Combination";
    }
    return new Method(label(protocol, name), protocol, protocol.rule(), 0, count);
  }

  private static String label(Protocol protocol, String name) {
    return protocol.paired() ? name : name + ", unpaired";
  }
}

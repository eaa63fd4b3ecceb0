package org.pemax.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.pemax.study.papers.ChengTables;
import org.pemax.study.papers.JeongTables;
import org.pemax.study.papers.SuTables;

/** Reruns the papers' simulations: {@code deploy/study papers [all|jeong|su|cheng [TRIALS]]}. */
public final class PapersStudy {
  private PapersStudy() {}

  public static void main(String[] args) {
    Map<String, IntConsumer> papers = new LinkedHashMap<>();
    papers.put("jeong", JeongTables::run);
    papers.put("su", SuTables::run);
    papers.put("cheng", ChengTables::run);
    if (args.length > 0 && !args[0].equals("all")) {
      papers.keySet().removeIf(name -> !name.equals(args[0]));
    }
    if (papers.isEmpty()) {
      throw new IllegalArgumentException("Name one of all, jeong, su and cheng.");
    }
    System.out.println(
        "Each cell: ours (the paper's), with Monte Carlo standard errors. ! marks a gap of over"
            + " three combined errors.");
    papers.forEach(
        (name, paper) -> {
          // Jeong's trials take 25 fits each.
          int usual = name.equals("jeong") ? 1000 : 2000;
          paper.accept(args.length > 1 ? Integer.parseInt(args[1]) : usual);
        });
  }
}

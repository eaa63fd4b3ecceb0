package org.pemax.report.summary;

import java.util.List;
import org.pemax.stats.method.ResultTable;

/** A simulated result in plain words and tables, for a terminal or a page. */
public record Outline(
    String headline, List<String> sentences, List<ResultTable> tables, List<String> warnings) {}

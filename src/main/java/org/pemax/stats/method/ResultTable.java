package org.pemax.stats.method;

import java.util.List;

/**
 * A titled table of plain text, which may hold users' words and so needs escaping in a page. The
 * first column names a row and the others hold figures.
 *
 * @param notes sentences to show under it
 */
public record ResultTable(
    String title, List<String> headings, List<List<String>> rows, List<String> notes) {}

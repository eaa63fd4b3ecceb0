package org.pemax.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pemax.input.Figures;
import org.pemax.input.Names;

/**
 * How a file was understood, for its sender to check. It holds nothing by arm.
 *
 * @param format such as "CSV (UTF-8, commas)"
 * @param layout such as "one row a member"
 * @param rows the rows of data in the file
 * @param columns our name for each column used, to the file's
 * @param covariates the further columns, also those with no value
 * @param namesMembers whether the file has a member column; if not, a member is called {@code
 *     treatment} or {@code control} after its arm, whatever the arm's label
 * @param notes sentences on the choices made and the rows left out; the warnings come first
 */
public record Reading(
    String format,
    String layout,
    int rows,
    Map<String, String> columns,
    List<String> covariates,
    boolean namesMembers,
    List<String> notes) {

  static final String WARNING = "Warning: ";

  /** The notes on what is likely a mistake, and would change a result. */
  public List<String> warnings() {
    return notes.stream().filter(note -> note.startsWith(WARNING)).toList();
  }

  /** All but the notes, for people. */
  public String describe() {
    List<String> used = new ArrayList<>();
    columns.forEach(
        (ours, theirs) ->
            used.add(ours.equals(theirs) ? ours : ours + " = " + Names.quote(theirs)));
    return "Read %s of %s, %s.%nColumns: %s.%s"
        .formatted(
            Figures.count(rows, "row"),
            format,
            layout,
            String.join(", ", used),
            covariates.isEmpty() ? "" : " Covariates: " + String.join(", ", covariates) + ".");
  }
}

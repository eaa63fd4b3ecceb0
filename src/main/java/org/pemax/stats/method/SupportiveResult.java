package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.Snapshot;

/** A supportive analysis at a look: its result, or else the message that says why it failed. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SupportiveResult(
    Method method, String title, @Nullable MethodResult result, @Nullable String failure) {

  /** To stand above these results wherever they are shown. */
  public static final String CAUTION =
      "Supportive analyses are not adjusted for repeated looks, and do not enter the stopping rule.";

  /** Never fails, so that a supportive analysis cannot block a look. */
  public static SupportiveResult of(MethodRequest request, Snapshot snapshot) {
    MethodResult result = null;
    String failure = null;
    try {
      result = request.run(snapshot, Budget.AT_A_LOOK);
    } catch (BadInputException e) {
      failure = e.getMessage();
    } catch (RuntimeException e) {
      failure = "The method failed with an internal error, " + e.getClass().getSimpleName() + ".";
    }
    return new SupportiveResult(request.method(), request.title(), result, failure);
  }

  /** A failure is one table with no rows, and the message as its note. */
  public List<ResultTable> tables() {
    return result != null
        ? result.tables()
        : List.of(new ResultTable(title, List.of(), List.of(), List.of(String.valueOf(failure))));
  }

  /** Says nothing of the result, so that a log cannot unblind. */
  @Override
  public String toString() {
    return title;
  }
}

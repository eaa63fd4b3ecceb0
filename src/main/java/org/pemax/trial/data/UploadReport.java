package org.pemax.trial.data;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.ingest.Reading;
import org.pemax.input.Names;
import org.pemax.stats.data.CalendarTime;

/**
 * What an upload changed, or would. Data managers read it, so it has no value and nothing by arm.
 *
 * @param version the trial's latest data version afterwards; 0 if it has none
 * @param stored false after a dry run, and when there was nothing new
 * @param members how many the trial has with this upload
 * @param changes the first hundred of each kind
 */
public record UploadReport(
    int version,
    boolean stored,
    boolean dryRun,
    @Nullable CalendarTime completeThrough,
    int members,
    int events,
    @JsonUnwrapped ChangeCounts counts,
    boolean needsReason,
    Changes changes,
    Reading reading,
    List<String> notes) {

  public record Changes(
      List<Row> added,
      List<Row> extended,
      List<Row> corrected,
      List<Row> withdrawn,
      List<Row> missing) {}

  /**
   * One member.
   *
   * @param member null if the member is known by its arm
   * @param fields the columns that differ
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Row(String pair, @Nullable String member, List<String> fields) {
    /** Such as: pair "7", member "left" (entry, time). */
    public String describe() {
      return "pair "
          + Names.quote(pair)
          + (member == null ? "" : ", member " + Names.quote(member))
          + (fields.isEmpty() ? "" : " (" + String.join(", ", fields) + ")");
    }
  }
}

package org.pemax.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Json;

/**
 * A job as its owner sees it. A list leaves out {@code request} and {@code result}.
 *
 * @param progress the share done, from 0 to 1
 * @param trial the trial whose protocol is checked
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record JobView(
    long id,
    Job.Kind kind,
    String description,
    Job.State state,
    double progress,
    @Nullable String trial,
    Instant createdAt,
    @Nullable Instant finishedAt,
    @Nullable String failure,
    @Nullable JsonNode request,
    @Nullable JsonNode result) {

  static JobView whole(Job job) {
    JsonNode result = job.result == null ? null : Json.parse(job.result, "The result");
    return of(job, Json.parse(job.request, "The request"), result);
  }

  static JobView listed(Job job) {
    return of(job, null, null);
  }

  private static JobView of(Job job, @Nullable JsonNode request, @Nullable JsonNode result) {
    return new JobView(
        job.id,
        job.kind,
        job.description,
        job.state,
        job.progress,
        job.trialId,
        job.createdAt,
        job.finishedAt,
        job.failure,
        request,
        result);
  }

  public boolean ended() {
    return finishedAt != null;
  }
}

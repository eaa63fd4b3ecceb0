package org.pemax.look.record;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pemax.analysis.LookFindings;
import org.pemax.engine.LookResult;
import org.pemax.input.Json;

/**
 * What is stored of a look. All of it is closed material.
 *
 * @param previous the hash of the look before; null for the first
 * @param dataDigest that of the data version's own rows
 * @param lastPlanned whether the protocol had no look after it
 * @param changedMembers how many members differ, up to the previous cut-off, from what the previous
 *     look saw
 * @param findings the JSON of {@link LookFindings}
 */
public record LookRecord(
    int format,
    String trial,
    @Nullable String previous,
    Instant recordedAt,
    String recordedBy,
    int protocolVersion,
    String protocolDigest,
    int dataVersion,
    String dataDigest,
    String snapshotDigest,
    boolean unplanned,
    boolean lastPlanned,
    int changedMembers,
    JsonNode findings) {

  public static final int FORMAT = 1;

  /** Reads the text that the look's hash is the SHA-256 of. */
  public static LookRecord parse(String text) {
    return Json.read(text, LookRecord.class);
  }

  public LookResult result() {
    return findingsAs(LookResult.class);
  }

  /** The findings with their effects and guidance. */
  public LookFindings typedFindings() {
    return findingsAs(LookFindings.class);
  }

  private <T> T findingsAs(Class<T> type) {
    try {
      return Json.MAPPER
          .reader()
          .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .treeToValue(findings, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Says nothing of the result, so that a log cannot unblind. */
  @Override
  public String toString() {
    return "LookRecord";
  }
}

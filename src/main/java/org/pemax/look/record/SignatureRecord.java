package org.pemax.look.record;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Reauthentication;
import org.pemax.access.Role;
import org.pemax.input.Json;

/**
 * What is stored of a signature. Only its recommendation is for blinded roles.
 *
 * @param number its place among the trial's signatures, from 1
 * @param name the signer's printed name at that time
 * @param recommendation null for a review
 * @param rationale for a review, its optional comment
 * @param supersedes the number of the signature that it replaces
 */
public record SignatureRecord(
    int format,
    String trial,
    int number,
    int look,
    String lookHash,
    Kind kind,
    String signer,
    String name,
    Role role,
    Instant signedAt,
    Reauthentication.Method method,
    String meaning,
    @Nullable Recommendation recommendation,
    @Nullable String rationale,
    @Nullable Integer supersedes) {

  public static final int FORMAT = 1;

  public enum Kind {
    DECISION,
    REVIEW
  }

  /** Reads the text that the signature's hash is the SHA-256 of. */
  public static SignatureRecord parse(String text) {
    return Json.read(text, SignatureRecord.class);
  }

  /** Leaves out the rationale, so that a log cannot unblind. */
  @Override
  public String toString() {
    return "Signature " + number;
  }
}

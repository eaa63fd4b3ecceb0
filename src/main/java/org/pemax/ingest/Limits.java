package org.pemax.ingest;

/** What a data file may hold. Inside these, reading fits a heap of 1 GB. */
public final class Limits {
  public static final int BYTES = 256 << 20;
  public static final int ROWS = 2_000_000;

  private Limits() {}

  public static void checkBytes(long size) {
    if (size > BYTES) {
      throw new DataTooLargeException(
          "The file is over the limit of 256 MB.",
          "Export only the columns and the endpoint that the analysis needs.");
    }
  }
}

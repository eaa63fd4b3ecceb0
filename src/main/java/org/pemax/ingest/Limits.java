package org.pemax.ingest;

/** What a data file may hold. Inside these, reading fits a heap of 1 GB. */
public final class Limits {
  public static final int BYTES = 256 << 20;
  static final int ROWS = 2_000_000;
  static final int COLUMNS = 2_000;

  /** The most that a spreadsheet's cell holds. */
  static final int CELL_LENGTH = 32_767;

  static final int NESTING = 16;
  static final long UNPACKED_BYTES = 1L << 30;

  /** Members times covariates: each takes room, also where it is empty. */
  private static final long COVARIATE_CELLS = 30_000_000;

  static final String EXPORT_LESS =
      "Export only the columns and the endpoint that the analysis needs.";

  private Limits() {}

  public static void checkBytes(long size) {
    if (size > BYTES) {
      throw new DataTooLargeException("The file is over the limit of 256 MB.", EXPORT_LESS);
    }
  }

  static void checkRows(long rows) {
    if (rows > ROWS) {
      throw new DataTooLargeException("The file is over the limit of 2,000,000 rows.", EXPORT_LESS);
    }
  }

  static void checkColumns(long columns) {
    if (columns > COLUMNS) {
      throw new DataTooLargeException("The file is over the limit of 2,000 columns.", EXPORT_LESS);
    }
  }

  /** A packed or sparse file can stand for far more than its own size. */
  static void checkKept(long covariateCells, long textBytes) {
    if (covariateCells > COVARIATE_CELLS) {
      throw new DataTooLargeException(
          "The file is over the limit of 30,000,000 covariate cells (members times covariates).",
          EXPORT_LESS);
    }
    if (textBytes > BYTES) {
      throw new DataTooLargeException(
          "The file's ids and covariates unpack to over the limit of 256 MB.", EXPORT_LESS);
    }
  }

  static BadDataException cellTooLong(int row) {
    return new BadDataException(
        new Fault(
            row,
            null,
            "A cell is over the limit of 32,767 characters.",
            "Shorten it, or look for a quotation mark that is never closed."));
  }
}

package org.pemax.ingest;

import java.io.IOException;
import java.util.Map;
import org.pemax.protocol.DataLayout;

/** Tells a file's format from its bytes, never from its name. */
final class Formats {
  private static final String SAS7BDAT = "\302\352\201\140\263\024\021\317\275\222\010\0";
  private static final String SUPPORTED =
      "Save the data as CSV, xlsx, JSON, SAS transport, sas7bdat or Dataset-JSON.";

  /** Formats that get sent by mistake, by their first bytes. */
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "\320\317\021\340", "an old Excel workbook (xls), or one locked with a password",
          "\037\213", "packed with gzip",
          "\3757zXZ", "packed with xz",
          "BZh9", "packed with bzip2",
          "%PDF-", "a PDF document",
          "PAR1\025", "a Parquet file",
          "$FL2@", "an SPSS file",
          "<stata_dta>", "a Stata file",
          "**COMPRESSED**", "a SAS CPORT file, not a transport (XPT) file");

  private Formats() {}

  /** Starts a pass over the file. */
  interface Opener {
    Table open(Findings findings) throws IOException;
  }

  static Opener recognise(Bytes file, ColumnNames names, DataLayout layout) throws IOException {
    if (file.has(0, "PK\3\4")) {
      XlsxPackage.check(file);
      return findings -> XlsxTable.open(file, names, layout.sheet(), findings);
    } else if (file.has(0, "HEADER RECORD*******LIB")) {
      return findings -> XptTable.open(file);
    } else if (file.has(12, SAS7BDAT)) {
      return findings -> Sas7bdatTable.open(file);
    }
    UNSUPPORTED.forEach(
        (mark, what) -> {
          if (file.has(0, mark)) {
            throw new BadDataException("The file is " + what + ".", SUPPORTED);
          }
        });
    EncodedText text = EncodedText.of(file);
    String start = text.start(4096);
    if (Cells.clean(start).isEmpty() && file.size() <= 4096) {
      throw new BadDataException("The file is empty.", "Send a header and at least one row.");
    } else if (start.chars().filter(c -> c == 0).count() > 3) {
      throw new BadDataException("The file is in no format that pemax reads.", SUPPORTED);
    } else if (start.matches("(?is)\\s*<(\\?xml|!doctype|html|table).*")) {
      throw new BadDataException("The file is XML or a web page.", SUPPORTED);
    } else if (start.matches("(?s)\\s*(//|```)[^\\n]*\\n[\\s\\[]*\\{.*")) {
      throw new BadDataException(
          "The JSON starts with a line that is not JSON.", "Remove that line.");
    }
    // A title such as [Confidential] above a CSV header is not JSON.
    return start.matches("(?s)[\\s\\uFEFF]*(\\{|\\[\\s*([\\[\\]{\"]|\\d+\\s*,|null|$)).*")
        ? JsonOutline.opener(text)
        : findings -> CsvTable.open(text, names, findings);
  }
}

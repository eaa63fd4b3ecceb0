package org.pemax.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Unpacks a workbook once, keeping nothing, to see that it is whole and safe to hand to a parser.
 */
final class XlsxPackage {
  private static final int MOST_PARTS = 10_000;

  /** The parser keeps the shared texts in memory, and any one row, text or other part. */
  private static final long SHARED_TEXT_BYTES = 128 << 20;

  private static final long STRETCH_BYTES = 16 << 20;
  private static final int END_OF_ROW = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
  private static final int ADDRESS = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';
  private static final int END_OF_TEXT = 's' << 16 | 'i' << 8 | '>';

  private long unpacked;
  private int addressLetters = -1;

  private XlsxPackage() {}

  static void check(Bytes file) {
    BadDataException.guard("workbook", () -> new XlsxPackage().scan(file));
  }

  private long scan(Bytes file) throws IOException {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.array()))
            .get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new BadDataException(
            "The file is a zip archive, but not an xlsx workbook.",
            "Unpack it, or save the sheet as xlsx or CSV.");
      }
      require(parts.size() <= MOST_PARTS, "10,000 parts");
      require(
          parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() <= Limits.UNPACKED_BYTES,
          "1 GB");
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          scan(part, in);
        }
      }
    }
    return unpacked;
  }

  /** Counts the real bytes, since the sizes that an archive declares may be false. */
  private void scan(ZipArchiveEntry part, InputStream in) throws IOException {
    boolean xml =
        part.getName().matches("(?is).*\\.(xml|rels)")
            && !part.getName().matches("(?s).*(pivotCache|calcChain).*");
    boolean sheet = part.getName().contains("sheet");
    byte[] buffer = new byte[1 << 16];
    CRC32 checksum = new CRC32();
    long size = 0;
    long stretch = 0;
    long sharedText = 0;
    int last = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checksum.update(buffer, 0, count);
      for (int i = 0; xml && i < count; i++) {
        last = last << 8 | (buffer[i] & 0xFF);
        stretch++;
        if (sheet) {
          checkAddress(buffer[i], last);
        }
        if (last == END_OF_ROW || (last & 0xFFFFFF) == END_OF_TEXT) {
          sharedText += last == END_OF_ROW ? 0 : stretch;
          stretch = 0;
        }
      }
      size += count;
      unpacked += count;
      require(unpacked <= Limits.UNPACKED_BYTES, "1 GB");
      require(stretch <= STRETCH_BYTES, "16 MB for one row, text or list of styles");
      require(sharedText <= SHARED_TEXT_BYTES, "128 MB of shared text");
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw BadDataException.damaged("workbook", null);
    }
  }

  /** The parser makes room for every cell before an address, whose column has 3 letters at most. */
  private void checkAddress(byte next, int lastFour) {
    if (lastFour == ADDRESS) {
      addressLetters = 0;
    } else if (addressLetters >= 0) {
      addressLetters = Character.isLetter(next) || next == '$' ? addressLetters + 1 : -1;
    }
    if (addressLetters > 3) {
      throw BadDataException.damaged("workbook", null);
    }
  }

  private static void require(boolean within, String limit) {
    if (!within) {
      throw new DataTooLargeException(
          "The workbook unpacks to over the limit of " + limit + ".", "Save the sheet as CSV.");
    }
  }
}

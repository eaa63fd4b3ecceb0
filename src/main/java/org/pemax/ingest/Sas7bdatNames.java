package org.pemax.ingest;

import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Lets Parso read the data sets that R's haven writes. It fills a block of column names past the
 * length that it declares, where Parso stops, and the last columns are lost. So each block is made
 * to declare all the room that it has.
 */
final class Sas7bdatNames {
  private static final int WIDE = '3';
  private static final int NAMES_SIGNATURE = -3;
  private static final int DATA_PAGE = 256;

  /** The names of 2,000 columns, with their labels, lie well inside this. */
  private static final int MOST_BYTES = 4 << 20;

  private final ByteBuffer start;

  /** The size of an offset, a length or a signature. */
  private final int word;

  private Sas7bdatNames(Bytes file) {
    byte[] copy = new byte[Math.min(file.size(), MOST_BYTES)];
    file.buffer().get(copy);
    start =
        ByteBuffer.wrap(copy)
            .order(file.at(37) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    word = file.at(32) == WIDE ? 8 : 4;
  }

  static InputStream mended(Bytes file) {
    Sas7bdatNames names = new Sas7bdatNames(file);
    int sizes = file.at(35) == WIDE ? 200 : 196;
    int pageLength = names.start.getInt(sizes + 4);
    int limit = names.start.limit();
    for (long page = names.start.getInt(sizes);
        pageLength >= 512 && page + pageLength <= limit;
        page += pageLength) {
      names.mendPage((int) page);
    }
    return new SequenceInputStream(
        new Bytes(names.start).stream(), file.part(limit, file.size() - limit).stream());
  }

  private void mendPage(int page) {
    int header = page + 4 * word;
    int type = start.getShort(header);
    int blocks = type < 0 || (type & DATA_PAGE) != 0 ? 0 : start.getShort(header + 4);
    for (int i = 0; i < blocks; i++) {
      int pointer = header + 8 + 3 * word * i;
      int block = page + (int) wordAt(pointer);
      long room = wordAt(pointer + word) - word;
      boolean packed = start.get(pointer + 2 * word) != 0;
      // A row of data has no signature, but will hardly also start with the matching length.
      if (!packed
          && room > 12
          && room <= Short.MAX_VALUE
          && wordAt(block) == NAMES_SIGNATURE
          && Math.abs(room - start.getShort(block + word)) <= 12) {
        start.putShort(block + word, (short) room);
      }
    }
  }

  private long wordAt(int offset) {
    return word == 8 ? start.getLong(offset) : start.getInt(offset);
  }
}

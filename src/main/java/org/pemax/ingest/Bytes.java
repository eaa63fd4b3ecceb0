package org.pemax.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file's content, which can be read more than once. A file on disk stays off the heap. */
final class Bytes {
  private final ByteBuffer buffer;

  Bytes(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  static Bytes of(byte[] content) {
    Limits.checkBytes(content.length);
    return new Bytes(ByteBuffer.wrap(content));
  }

  static Bytes of(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      try (InputStream pipe = Files.newInputStream(file)) {
        return of(pipe.readNBytes(Limits.BYTES + 1));
      }
    }
    try (FileChannel channel = FileChannel.open(file)) {
      Limits.checkBytes(channel.size());
      return new Bytes(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    }
  }

  int size() {
    return buffer.limit();
  }

  /** From 0 to 255; -1 past the end. */
  int at(int offset) {
    return offset < size() ? buffer.get(offset) & 0xFF : -1;
  }

  /** Whether the bytes at the offset are the characters of {@code mark}, one a byte. */
  boolean has(int offset, String mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (at(offset + i) != mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  Bytes part(int offset, int length) {
    return new Bytes(buffer.slice(offset, length));
  }

  /** The whole content, which the caller must not change. */
  byte[] array() {
    if (buffer.hasArray() && buffer.arrayOffset() == 0 && buffer.array().length == size()) {
      return buffer.array();
    }
    byte[] copy = new byte[size()];
    buffer().get(copy);
    return copy;
  }

  ByteBuffer buffer() {
    return buffer.duplicate();
  }

  InputStream stream() {
    ByteBuffer rest = buffer();
    return new InputStream() {
      @Override
      public int read() {
        return rest.hasRemaining() ? rest.get() & 0xFF : -1;
      }

      @Override
      public int read(byte[] to, int offset, int length) {
        int count = Math.min(length, rest.remaining());
        rest.get(to, offset, count);
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public int available() {
        return rest.remaining();
      }
    };
  }
}

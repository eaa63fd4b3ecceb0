package org.pemax.evidence.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Streams a zip of text files. Lines wait in memory, compressed, until the next file or {@link
 * #send}, so that no database connection waits for a slow reader.
 */
final class TextZip {
  private final OutputStream out;
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private final ZipOutputStream zip = new ZipOutputStream(waiting);
  private final Writer text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8), 1 << 16);

  TextZip(OutputStream out) {
    this.out = out;
  }

  void file(String name, String content) throws IOException {
    start(name);
    text.write(content);
  }

  void start(String name) throws IOException {
    send();
    zip.putNextEntry(new ZipEntry(name));
  }

  void line(String line) {
    try {
      text.write(line);
      text.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void send() throws IOException {
    text.flush();
    drain();
  }

  /** Leaves the stream open. */
  void finish() throws IOException {
    text.close();
    drain();
    out.flush();
  }

  private void drain() throws IOException {
    waiting.writeTo(out);
    waiting.reset();
  }
}

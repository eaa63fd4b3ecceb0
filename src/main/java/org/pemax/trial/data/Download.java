package org.pemax.trial.data;

import java.io.IOException;
import java.io.OutputStream;

/** A file whose download is on record. Write it after the transaction, however slow the reader. */
public record Download(String fileName, Content content) {
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}

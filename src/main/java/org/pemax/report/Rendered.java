package org.pemax.report;

import org.pemax.input.Names;
import org.pemax.report.document.Document;

/** A finished report file. Its name is made from a trial's id, so it needs no escaping. */
@SuppressWarnings("ArrayRecordComponent") // handed over once and never compared
public record Rendered(String fileName, Document.Format format, byte[] bytes) {
  static Rendered of(Document report, Document.Format format, String name) {
    return new Rendered(name + "." + Names.of(format), format, report.render(format));
  }
}

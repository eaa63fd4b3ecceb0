package org.pemax.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.nio.charset.StandardCharsets;
import org.pemax.report.Rendered;
import org.pemax.report.document.Document;
import org.pemax.trial.data.Download;

/** Sends a download, from the API or a page. */
public final class Downloads {
  public static final String CSV = "text/csv";
  public static final String HTML = "text/html";
  public static final String PDF = "application/pdf";
  public static final String ZIP = "application/zip";

  private Downloads() {}

  /** Inline, so that a browser shows it and can still save it under its name. */
  public static Response report(Rendered report) {
    String type = report.format() == Document.Format.PDF ? PDF : HTML + "; charset=UTF-8";
    return Response.ok(report.bytes(), type)
        .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"" + report.fileName() + "\"")
        .build();
  }

  public static Response csv(Download download) {
    return attachment(download, CSV + "; charset=UTF-8");
  }

  public static Response zip(Download download) {
    return attachment(download, ZIP);
  }

  /** A small file that is saved, not shown. */
  public static Response text(String fileName, String text) {
    return attachment(
        new Download(fileName, out -> out.write(text.getBytes(StandardCharsets.UTF_8))),
        "text/plain; charset=UTF-8");
  }

  /** A file name is made from a trial's id, so it needs no escaping. */
  private static Response attachment(Download download, String type) {
    return Response.ok((StreamingOutput) download.content()::writeTo, type)
        .header(
            HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + download.fileName() + "\"")
        .build();
  }
}

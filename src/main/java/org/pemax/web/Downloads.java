package org.pemax.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.pemax.trial.data.Download;

/** Sends a download, from the API or a page. */
public final class Downloads {
  public static final String CSV = "text/csv";

  private Downloads() {}

  /** A file name is made from a trial's id, so it needs no escaping. */
  public static Response csv(Download download) {
    return Response.ok((StreamingOutput) download.content()::writeTo, CSV + "; charset=UTF-8")
        .header(
            HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + download.fileName() + "\"")
        .build();
  }
}

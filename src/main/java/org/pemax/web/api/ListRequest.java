package org.pemax.web.api;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pemax.evidence.query.Listing;
import org.pemax.evidence.query.Options;
import org.pemax.trial.data.Download;
import org.pemax.web.Downloads;

/** A request for a list that comes in pages, as JSON or CSV. */
record ListRequest(String path, Options options, boolean csv) {
  private enum Format {
    JSON,
    CSV
  }

  /** The option format decides, or failing that the Accept header. */
  static ListRequest read(UriInfo uri, HttpHeaders headers, List<String> known, String... more) {
    List<String> names = new ArrayList<>(known);
    names.addAll(List.of(more));
    names.add("format");
    Query.allowOnly(uri, names.toArray(String[]::new));
    Map<String, String> typed = new HashMap<>();
    uri.getQueryParameters()
        .forEach((name, values) -> typed.put(name, values.isEmpty() ? "" : values.get(0)));
    Options options = new Options(typed);
    String accept = headers.getHeaderString(HttpHeaders.ACCEPT);
    Format accepted = accept != null && accept.startsWith(Downloads.CSV) ? Format.CSV : Format.JSON;
    Format format = options.choice("format", Format.class).orElse(accepted);
    return new ListRequest(uri.getPath(), options, format == Format.CSV);
  }

  /** Whether every match is wanted at once. */
  boolean whole() {
    return csv && !options.has("limit");
  }

  <T> Response answer(
      Listing<T> page,
      BiFunction<List<T>, @Nullable String, Object> asJson,
      Function<Listing<T>, Download> asCsv) {
    String next = page.nextAddress(path);
    Response.ResponseBuilder response =
        csv
            ? Response.fromResponse(Downloads.csv(asCsv.apply(page)))
            : Response.ok(asJson.apply(page.rows(), next), MediaType.APPLICATION_JSON);
    return response.header("Link", next == null ? null : "<" + next + ">; rel=\"next\"").build();
  }
}

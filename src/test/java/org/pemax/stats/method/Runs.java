package org.pemax.stats.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import org.pemax.ingest.DataReader;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Snapshot;
import org.pemax.testing.Fixtures;

/** Short ways to write data and requests. */
final class Runs {
  static final Snapshot DRS = file("drs.csv");

  private Runs() {}

  static Snapshot file(String name) {
    return Snapshot.all(Fixtures.dataset(name));
  }

  /** Rows of pair, T or C, time, event and the further columns, with spaces between rows. */
  static Snapshot rows(String furtherColumns, String rows) {
    StringBuilder csv = new StringBuilder("member,pair,arm,time,event" + furtherColumns + "\n");
    int member = 0;
    for (String row : rows.strip().split("\\s+", -1)) {
      csv.append(member++).append(',');
      csv.append(row.replace(",T,", ",treatment,").replace(",C,", ",control,")).append('\n');
    }
    byte[] bytes = csv.toString().getBytes(StandardCharsets.UTF_8);
    return Snapshot.all(DataReader.read(bytes, Protocol.defaults().layout()).data());
  }

  /** A request's JSON from the method's name on, with single quotes. */
  static String json(String fields) {
    return "{\"method\": " + fields.replace('\'', '"') + "}";
  }

  static MethodResult run(Snapshot snapshot, String fields) {
    return MethodRequest.parse(json(fields)).run(snapshot);
  }

  static void assertClose(Double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-12 + 1e-8 * Math.abs(expected)));
  }
}

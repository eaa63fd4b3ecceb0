package org.pemax.study.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pemax.study.benchmark.Row.Verdict;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.postgresql.PGConnection;

/** Times an upload of a million members against a bare COPY of the same file, turn by turn. */
public final class Upload {
  private static final int PAIRS = 500_000;
  private static final int ROUNDS = 3;

  private Upload() {}

  public static Row row(Server server) {
    byte[] file = file();
    copy(server, file);
    double first = upload(server, file);
    List<Double> copies = new ArrayList<>();
    List<Double> uploads = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      copies.add(copy(server, file));
      uploads.add(upload(server, file));
    }
    double copy = Timing.median(copies);
    double upload = Timing.median(uploads);
    return new Row(
        "Uploading 1,000,000 members",
        "%s; the server's first took %s".formatted(Timing.text(upload), Timing.text(first)),
        "`COPY`: %s; pemax takes %s as long"
            .formatted(Timing.text(copy), Timing.times(upload / copy)),
        "within 5 times",
        Verdict.of(upload <= 5 * copy));
  }

  private static double upload(Server server, byte[] file) {
    MonitoredTrial trial = MonitoredTrial.locked(server, MonitoredTrial.drsProtocol());
    return Timing.of(
        () ->
            assertThat(trial.upload(file, "").ok().json().get("members").asInt())
                .isEqualTo(2 * PAIRS));
  }

  private static double copy(Server server, byte[] file) {
    server.sql("drop table if exists bare");
    server.sql("create table bare (pair text, arm text, entry date, time float8, event integer)");
    try (Connection database = server.credentials().owner().connect()) {
      long start = System.nanoTime();
      database
          .unwrap(PGConnection.class)
          .getCopyAPI()
          .copyIn("copy bare from stdin (format csv, header)", new ByteArrayInputStream(file));
      return Timing.since(start);
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] file() {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("pair,arm,entry,time,event\n");
    for (int pair = 1; pair <= PAIRS; pair++) {
      LocalDate entry = LocalDate.of(1973, 1, 1).plusDays(random.nextInt(1000));
      for (String arm : List.of("treatment", "control")) {
        csv.append(pair + "," + arm + "," + entry + ",");
        csv.append(random.nextInt(2000) + "," + random.nextInt(2) + "\n");
      }
    }
    return csv.toString().getBytes(UTF_8);
  }
}

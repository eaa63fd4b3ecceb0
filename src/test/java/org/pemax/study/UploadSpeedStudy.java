package org.pemax.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.postgresql.PGConnection;

/** Times an upload of a million members against a bare COPY of the same file. */
public final class UploadSpeedStudy {
  private static final int PAIRS = 500_000;
  private static final int ROUNDS = 3;

  private UploadSpeedStudy() {}

  public static void main(String[] arguments) throws IOException, SQLException {
    byte[] file = file();
    // Test servers run without the optimising compiler, to start sooner.
    try (Server server = Server.start(Map.of("_JAVA_OPTIONS", "-XX:TieredStopAtLevel=4"));
        Connection database = server.credentials().owner().connect()) {
      for (int round = 1; round <= ROUNDS; round++) {
        String table = "bare" + round;
        server.sql(
            "create table "
                + table
                + " (pair text, arm text, entry date, time float8, event integer)");
        long start = System.nanoTime();
        database
            .unwrap(PGConnection.class)
            .getCopyAPI()
            .copyIn(
                "copy " + table + " from stdin (format csv, header)",
                new ByteArrayInputStream(file));
        double copy = (System.nanoTime() - start) / 1e9;
        MonitoredTrial trial = MonitoredTrial.locked(server, MonitoredTrial.drsProtocol());
        double upload = seconds(() -> trial.upload(file, "").ok());
        double resend = seconds(() -> trial.upload(file, "").ok());
        System.out.printf(
            "Round %d: bare COPY %.2f s, upload %.2f s (%.1f times), resend %.2f s%n",
            round, copy, upload, upload / copy, resend);
      }
    }
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static byte[] file() {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("pair,arm,entry,time,event\n");
    for (int pair = 1; pair <= PAIRS; pair++) {
      LocalDate entry = LocalDate.of(1973, 1, 1).plusDays(random.nextInt(1000));
      for (String arm : List.of("treatment", "control")) {
        csv.append(
            pair
                + ","
                + arm
                + ","
                + entry
                + ","
                + random.nextInt(2000)
                + ","
                + random.nextInt(2)
                + "\n");
      }
    }
    return csv.toString().getBytes(UTF_8);
  }
}

package org.pemax.study.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.Canonical;
import org.pemax.audit.Outcome;
import org.pemax.input.Names;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/**
 * A million properly hashed entries at the end of a trial's chain, a microsecond apart. They go in
 * by COPY, since as many requests would take an hour.
 */
record LongChain(AuditEntry head) {
  private static final int ENTRIES = 1_000_000;
  private static final List<String> ACTIONS =
      List.of("look.viewed", "report.viewed", "data.viewed", "audit.viewed", "data.downloaded");
  private static final String COPY =
      "copy audit_entry (chain, sequence, at, actor, action, outcome, look, hash, entry) from stdin";

  static LongChain appendTo(TestTrial trial) {
    List<AuditEntry> entries = StoredChain.of(trial).entries();
    LongChain chain = new LongChain(entries.get(entries.size() - 1));
    try (Connection database = trial.server().credentials().owner().connect();
        OutputStream copy = new PGCopyOutputStream(database.unwrap(PGConnection.class), COPY)) {
      chain.write(copy);
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
    // A log that grew over years has had both.
    trial.server().sql("vacuum analyze audit_entry");
    return chain;
  }

  static String actor(Random random) {
    return "member-" + random.nextInt(20);
  }

  static String action(Random random) {
    return oneOf(ACTIONS, random);
  }

  static int look(Random random) {
    return 1 + random.nextInt(9);
  }

  static String oneOf(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  String timeInFirstHalf(Random random) {
    return Canonical.time(head.at().plus(random.nextInt(ENTRIES / 2), ChronoUnit.MICROS));
  }

  private void write(OutputStream copy) throws IOException {
    Random random = new Random(1);
    Instant at = head.at();
    AuditEntry last = head;
    for (int i = 0; i < ENTRIES; i++) {
      String actor = actor(random);
      String action = action(random);
      Outcome outcome = random.nextInt(100) == 0 ? Outcome.REFUSED : Outcome.SUCCESS;
      AuditEvent event = AuditEvent.on(head.chain(), actor, action).outcome(outcome);
      String look = "\\N";
      if (action.equals("look.viewed") || action.equals("report.viewed")) {
        int number = look(random);
        event = event.look(number);
        look = Integer.toString(number);
      }
      at = at.plus(1, ChronoUnit.MICROS);
      last = event.detail(Map.of("format", "json")).seal(last.sequence() + 1, at, last.hash());
      String row =
          String.join(
              "\t",
              last.chain(),
              Long.toString(last.sequence()),
              Canonical.time(at),
              actor,
              action,
              Names.of(outcome),
              look,
              last.hash(),
              last.text());
      copy.write((row + "\n").getBytes(UTF_8));
    }
  }
}

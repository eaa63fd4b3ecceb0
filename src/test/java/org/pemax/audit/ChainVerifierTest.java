package org.pemax.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pemax.input.Field;
import org.pemax.input.Json;

class ChainVerifierTest {
  private static final Instant NOON = Instant.parse("2024-05-01T12:00:00Z");
  private static final SigningKey KEY = SigningKey.generate();

  private final List<AuditEntry> entries = chain("t", "as planned");
  private final Checkpoint third = KEY.sign(entries.get(2), NOON);
  private final Checkpoint last = KEY.sign(entries.get(4), NOON);

  private static List<AuditEntry> chain(String trial, String reason) {
    List<AuditEntry> chain = new ArrayList<>();
    String previous = Chains.NO_PREVIOUS;
    for (int n = 1; n <= 5; n++) {
      AuditEvent event = AuditEvent.inTrial(trial, "system", "look.recorded").look(n);
      chain.add(event.reason(reason).seal(n, NOON, previous));
      previous = chain.get(n - 1).hash();
    }
    return chain;
  }

  private static ChainVerifier.Result verify(List<AuditEntry> entries, Checkpoint... checkpoints) {
    ChainVerifier verifier =
        new ChainVerifier("trial/t", List.of(checkpoints), List.of(KEY.verifying()));
    entries.forEach(verifier::accept);
    return verifier.finish();
  }

  private void replaceSecond(String text) {
    entries.set(1, new AuditEntry("trial/t", 2, Canonical.sha256(text), text));
  }

  @Test
  void saysHowFarASoundChainIsSigned() {
    String head = entries.get(4).hash();
    assertThat(verify(entries, last, third, third))
        .isEqualTo(new ChainVerifier.Result(5, head, 5, null));
    assertThat(verify(entries, third)).isEqualTo(new ChainVerifier.Result(5, head, 3, null));
  }

  @Test
  void findsAnEditedEntry() {
    AuditEntry second = entries.get(1);
    entries.set(1, new AuditEntry("trial/t", 2, second.hash(), second.text().replace("as", "un")));
    assertThat(verify(entries).fault()).startsWith("Entry 2 has been edited");
  }

  @Test
  void findsAnEditedEntryThatWasHashedAgain() {
    replaceSecond(entries.get(1).text().replace("as", "un"));
    assertThat(verify(entries).fault()).startsWith("Entry 3 does not follow");
  }

  @Test
  void findsTextThatIsNotACanonicalEntry() {
    replaceSecond(" " + entries.get(1).text());
    assertThat(verify(entries).fault()).isEqualTo("Entry 2 is not canonical JSON.");
    replaceSecond("{");
    assertThat(verify(entries).fault()).startsWith("Entry 2 is not valid JSON");
    replaceSecond("7");
    assertThat(verify(entries).fault()).startsWith("Entry 2 has a format");
  }

  @Test
  void findsADroppedEntry() {
    entries.remove(1);
    assertThat(verify(entries).fault()).startsWith("Entry 2 is missing or out of order: entry 3");
  }

  @Test
  void findsReorderedEntries() {
    Collections.swap(entries, 2, 3);
    assertThat(verify(entries).fault()).startsWith("Entry 3 is missing or out of order: entry 4");
  }

  @Test
  void onlyACheckpointShowsACutTail() {
    assertThat(verify(entries.subList(0, 4), third).sound()).isTrue();
    assertThat(verify(entries.subList(0, 4), third, last).fault()).contains("cut short");
    assertThat(verify(List.of()).fault()).contains("no entries");
  }

  @Test
  void onlyACheckpointShowsAFullRewrite() {
    List<AuditEntry> rewritten = chain("t", "forged");
    assertThat(verify(rewritten).sound()).isTrue();
    assertThat(verify(rewritten, third).fault()).contains("entry 3", "rewritten");
    assertThat(verify(rewritten, SigningKey.generate().sign(rewritten.get(4), NOON)).fault())
        .contains("another key");
  }

  @Test
  void findsAnEditedCheckpoint() {
    String json = Json.write(third);
    assertThat(verify(entries, read(json)).signedThrough()).isEqualTo(3);
    assertThat(verify(entries, read(json.replace("2024-05", "2023-05"))).fault())
        .contains("signature does not hold");
  }

  @Test
  void findsAnotherTrialsLog() {
    List<AuditEntry> other = chain("u", "as planned");
    assertThat(verify(other).fault()).contains("another log");
    assertThat(verify(entries, KEY.sign(other.get(0), NOON)).fault()).contains("trial/u");
  }

  private static Checkpoint read(String json) {
    return Checkpoint.read(new Field(Json.parse(json, "checkpoint"), "checkpoint"));
  }
}

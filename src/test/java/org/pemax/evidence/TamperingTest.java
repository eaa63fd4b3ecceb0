package org.pemax.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.evidence.KeptBundles.BUNDLE;
import static org.pemax.evidence.KeptBundles.CHECKPOINT;
import static org.pemax.evidence.KeptBundles.KEY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.audit.SigningKey;
import org.pemax.cli.Cli;
import org.pemax.input.Json;

/** Each test makes one change to the kept bundle, and expects verify to name that change. */
class TamperingTest {
  private static final String LOG = "log.jsonl";
  private static final String CHECKPOINTS = "checkpoints.jsonl";
  private static final SigningKey FORGER = SigningKey.generate();

  @TempDir Path folder;
  private EditedBundle bundle;

  @BeforeEach
  void copy() throws IOException {
    bundle = new EditedBundle(BUNDLE);
  }

  @Test
  void everyKeptBundleVerifies() throws IOException {
    try (Stream<Path> folders = Files.list(KeptBundles.ALL)) {
      List<Path> kept = folders.toList();
      assertThat(kept).contains(KeptBundles.CURRENT);
      for (Path one : kept) {
        Cli run =
            Cli.run(
                "verify", one.resolve("bundle.zip"),
                "--public-key", one.resolve("public-key.pem"),
                "--checkpoint", one.resolve("checkpoint.json"));
        assertThat(run.status())
            .as("%s: a changed result needs a new LookEngine.VERSION.%n%s", one, run)
            .isZero();
        assertThat(run.out())
            .contains("2 protocol versions, 3 data versions, 3 looks and 5 signatures")
            .doesNotContain("No public key", "No earlier checkpoint");
      }
    }
  }

  @Test
  void anEditedEntry() throws IOException {
    bundle.edit(LOG, log -> log.replace("\"actor\":\"sponsor\"", "\"actor\":\"auditor\""));
    assertThat(failure())
        .startsWith("Entry " + bundle.first("access.refused") + " has been edited");
  }

  @Test
  void aDroppedEntry() throws IOException {
    bundle.lines(LOG, lines -> lines.remove(4));
    assertThat(failure()).isEqualTo("Entry 5 is missing or out of order: entry 6 is in its place.");
  }

  @Test
  void reorderedEntries() throws IOException {
    bundle.lines(LOG, lines -> Collections.swap(lines, 2, 3));
    assertThat(failure()).isEqualTo("Entry 3 is missing or out of order: entry 4 is in its place.");
  }

  @Test
  void aTruncatedEntry() throws IOException {
    int last = bundle.entries().size();
    bundle.edit(LOG, log -> log.substring(0, log.length() - 40));
    assertThat(failure()).startsWith("Entry " + last + " has been cut short");
  }

  @Test
  void aCutOffTailWithOrWithoutItsCheckpoint() throws IOException {
    bundle.lines(LOG, lines -> lines.remove(lines.size() - 1)).withManifestMended();
    assertThat(failure()).contains("shows that the log has been cut short");
    bundle.lines(CHECKPOINTS, lines -> lines.remove(lines.size() - 1));
    assertThat(failure()).contains("not with the entry of its own export");
  }

  @Test
  void aLookWhoseCheckpointIsGone() throws IOException {
    bundle.lines(CHECKPOINTS, lines -> lines.remove(0));
    assertThat(failure())
        .startsWith(
            "Entry " + bundle.first("look.recorded") + " (look.recorded) has no checkpoint");
  }

  @Test
  void anEditedDataRow() throws IOException {
    bundle.edit("data/2.tsv", rows -> rows.replace("\t30\t1\t", "\t30\t0\t"));
    assertThat(failure()).startsWith("data/2.tsv has been edited");
    bundle.signedAgain(FORGER);
    assertThat(failure()).startsWith("Look 2 did not see data version 2 as it stands");
  }

  @Test
  void anEditedBoundary() throws IOException {
    bundle.findings(2, look -> look.put("boundary", 1.5));
    assertThat(failure())
        .startsWith("looks/2.json differs from the log")
        .contains("boundary is 1.5 in the file");
    bundle.signedAgain(FORGER);
    assertThat(failure())
        .startsWith(
            "Look 2 does not follow from its data and protocol: boundary was recorded as 1.5");
  }

  @Test
  void theSameEngineMustGiveTheLastBit() throws IOException {
    bundle.findings(1, look -> look.put("combined", Math.nextUp(look.get("combined").asDouble())));
    bundle.signedAgain(FORGER);
    assertThat(failure())
        .startsWith("Look 1 does not follow")
        .contains("combined", "every bit must agree");
  }

  @Test
  void aChainSignedAgainPassesOnlyWithNothingToHoldItTo() throws IOException {
    bundle
        .edit(LOG, log -> log.replace("\"actor\":\"admin\"", "\"actor\":\"other\""))
        .signedAgain(FORGER);
    assertThat(failure("--public-key", KEY)).contains("is signed by another key");
    assertThat(failure("--checkpoint", CHECKPOINT)).contains("is signed by another key");
    Cli alone = Cli.run("verify", bundle.save(folder));
    assertThat(alone.status()).isZero();
    assertThat(alone.out())
        .contains("Not proven:", "No public key was given", "No earlier checkpoint was given");
  }

  @Test
  void anEarlierCheckpointExposesEvenTheHolderOfTheKey() throws IOException {
    Path key = Files.writeString(folder.resolve("key.pem"), FORGER.verifying().pem());
    String kept =
        new EditedBundle(BUNDLE)
            .signedAgain(FORGER)
            .files
            .get(CHECKPOINTS)
            .lines()
            .findFirst()
            .orElseThrow();
    Path checkpoint = Files.writeString(folder.resolve("kept.json"), kept);
    bundle
        .edit(LOG, log -> log.replace("\"actor\":\"admin\"", "\"actor\":\"other\""))
        .signedAgain(FORGER);
    assertThat(failure("--public-key", key, "--checkpoint", checkpoint))
        .contains("has been rewritten");
  }

  @Test
  void noFileCanChangeOrGoUnnoticed() throws IOException {
    for (String name : List.copyOf(bundle.files.keySet())) {
      if (!name.equals("manifest.json")) {
        bundle = new EditedBundle(BUNDLE).edit(name, text -> text + " ");
        assertThat(failure()).as(name).containsAnyOf(name, "Entry ");
        bundle.files.remove(name);
        assertThat(failure()).as(name).containsAnyOf(name + " is missing", "another key");
      }
    }
    bundle = new EditedBundle(BUNDLE);
    bundle.files.put("looks/4.json", bundle.files.get("looks/3.json"));
    assertThat(failure()).isEqualTo("The log has no record of \"looks/4.json\".");
  }

  @Test
  void anEditedProtocolOrSignatureIsNamedByItsField() throws IOException {
    bundle.edit("signatures/5.json", text -> text.replace("\"stop\"", "\"continue\""));
    assertThat(failure())
        .contains("recommendation is \"continue\" in the file and \"stop\" in the log");
    bundle.edit("protocols/1.json", text -> text.replace("\"alpha\":0.05", "\"alpha\":0.1"));
    assertThat(failure())
        .contains("protocols/1.json", "alpha is 0.1 in the file and 0.05 in the log");
  }

  @Test
  void anEarlierEngineNeedOnlyAgreeWithinTheTolerances() throws IOException {
    bundle.findings(
        3, look -> move(look, "0", 0.0029, 0.9e-7).putArray("warnings").add("Other words."));
    JsonNode found = Cli.run("verify", bundle.signedAgain(FORGER).save(folder), "--json").json();
    assertThat(found.findValuesAsText("agreement"))
        .containsExactly("identical", "identical", "within-tolerance");
  }

  @Test
  void beyondThemItsResultIsCorrectedAndNotCalledTampering() throws IOException {
    bundle.findings(3, look -> move(look, "0", 0.0031, 1.1e-7));
    Cli run = Cli.run("verify", bundle.signedAgain(FORGER).save(folder), "--json");
    JsonNode found = Json.parse(run.out(), "output");
    assertThat(run.status()).isOne();
    assertThat(found.get("verdict").asText()).isEqualTo("corrected");
    assertThat(found.at("/looks/2/corrections"))
        .map(text -> text.asText().substring(0, 8))
        .containsExactly("combined", "boundary");
  }

  @Test
  void aLaterEngineIsNeverCorrected() throws IOException {
    bundle.findings(1, look -> move(look, "999", 0.5, 0)).signedAgain(FORGER);
    assertThat(failure()).endsWith("verify it with a later pemax.");
  }

  private static ObjectNode move(ObjectNode look, String engine, double boundary, double relative) {
    return look.put("engineVersion", engine)
        .put("boundary", look.get("boundary").asDouble() + boundary)
        .put("combined", look.get("combined").asDouble() * (1 + relative));
  }

  private String failure(Object... options) throws IOException {
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("verify", bundle.save(folder), "--json"), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.toString()).isOne();
    JsonNode found = Json.parse(run.out(), "output");
    assertThat(found.get("verdict").asText()).isEqualTo("failed");
    return found.get("difference").asText();
  }
}

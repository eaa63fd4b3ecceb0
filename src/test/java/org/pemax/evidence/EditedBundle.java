package org.pemax.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.Canonical;
import org.pemax.audit.Chains;
import org.pemax.audit.SigningKey;
import org.pemax.evidence.bundle.BundleFormat;
import org.pemax.input.Json;

/** A copy of a bundle in memory, to tamper with. */
final class EditedBundle {
  final Map<String, String> files = new LinkedHashMap<>();
  private final Map<String, String> originalHashes = new HashMap<>();

  EditedBundle(Path bundle) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(bundle))) {
      for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
        files.put(file.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    files.forEach((name, text) -> originalHashes.put(name, Canonical.sha256(text)));
  }

  EditedBundle edit(String name, UnaryOperator<String> change) {
    String changed = change.apply(files.get(name));
    assertThat(changed).as("the edit of " + name).isNotEqualTo(files.get(name));
    files.put(name, changed);
    return this;
  }

  EditedBundle lines(String name, Consumer<List<String>> change) {
    List<String> lines = new ArrayList<>(files.get(name).lines().toList());
    change.accept(lines);
    files.put(name, lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
    return this;
  }

  EditedBundle findings(int look, Consumer<ObjectNode> change) {
    return edit(
        BundleFormat.look(look),
        text -> {
          JsonNode record = Json.parse(text, "look");
          change.accept((ObjectNode) record.get("findings"));
          return Json.write(record);
        });
  }

  List<JsonNode> entries() {
    return files
        .get(BundleFormat.LOG)
        .lines()
        .map(line -> Json.parse(line, "line").get("entry"))
        .toList();
  }

  /** The sequence number of the first entry with that action. */
  int first(String action) {
    return entries().stream().map(entry -> entry.get("action").asText()).toList().indexOf(action)
        + 1;
  }

  /** What a thorough forger does: mends every hash and the log, and signs it all with a key. */
  EditedBundle signedAgain(SigningKey key) {
    Set<Long> signed =
        files
            .get(BundleFormat.CHECKPOINTS)
            .lines()
            .map(line -> Json.parse(line, "line").get("sequence").asLong())
            .collect(Collectors.toSet());
    mendHashes();
    StringBuilder log = new StringBuilder();
    StringBuilder checkpoints = new StringBuilder();
    AuditEntry head = new AuditEntry("", 0, Chains.NO_PREVIOUS, "");
    for (JsonNode old : entries()) {
      ObjectNode fields = ((ObjectNode) old).put("previous", head.hash());
      if (fields.get("action").asText().equals("look.recorded")) {
        JsonNode findings =
            Json.parse(files.get(BundleFormat.look(fields.get("look").asInt())), "look")
                .get("findings");
        ((ObjectNode) fields.get("new"))
            .properties()
            .forEach(
                field ->
                    field.setValue(
                        findings.has(field.getKey())
                            ? findings.get(field.getKey())
                            : field.getValue()));
      }
      String text = Canonical.json(fields);
      head =
          new AuditEntry(
              fields.get("chain").asText(), head.sequence() + 1, Canonical.sha256(text), text);
      log.append(BundleFormat.logLine(head)).append('\n');
      if (signed.contains(head.sequence())) {
        checkpoints
            .append(Json.write(key.sign(head, Instant.parse(fields.get("at").asText()))))
            .append('\n');
      }
    }
    files.put(BundleFormat.LOG, log.toString());
    files.put(BundleFormat.CHECKPOINTS, checkpoints.toString());
    files.keySet().removeIf(name -> name.startsWith(BundleFormat.KEYS));
    files.put(BundleFormat.key(key.verifying().id()), key.verifying().pem());
    return withManifestMended();
  }

  EditedBundle withManifestMended() {
    List<String> lines = files.get(BundleFormat.LOG).lines().toList();
    ObjectNode manifest = (ObjectNode) Json.parse(files.get(BundleFormat.MANIFEST), "manifest");
    manifest.put("entries", lines.size());
    manifest.set("head", Json.parse(lines.get(lines.size() - 1), "line").get("hash"));
    files.put(BundleFormat.MANIFEST, Json.write(manifest));
    return this;
  }

  /** A file's hash stands in the files after it and in the log. */
  private void mendHashes() {
    for (String folder : List.of("protocols/", "data/", "looks/", "signatures/")) {
      for (String name : files.keySet().stream().filter(one -> one.startsWith(folder)).toList()) {
        String now = Canonical.sha256(files.get(name));
        files.replaceAll((other, text) -> text.replace(originalHashes.get(name), now));
      }
    }
  }

  Path save(Path folder) throws IOException {
    Path bundle = Files.createTempFile(folder, "edited", ".zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bundle))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bundle;
  }
}

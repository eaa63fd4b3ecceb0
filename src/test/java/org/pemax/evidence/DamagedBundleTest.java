package org.pemax.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.evidence.KeptBundles.BUNDLE;
import static org.pemax.evidence.KeptBundles.CHECKPOINT;
import static org.pemax.evidence.KeptBundles.KEY;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.cli.Cli;

/** What is no readable bundle ends with status 2 and one message, and is not called tampering. */
class DamagedBundleTest {
  /** In a record of a zip's directory, by PKWARE's APPNOTE 4.3.12. */
  private static final int SIZE_OFFSET = 24;

  @TempDir Path folder;

  @Test
  void otherFilesAndCutOffDownloads() throws IOException {
    byte[] whole = Files.readAllBytes(BUNDLE);
    for (int length : new int[] {0, 3, whole.length / 2, whole.length - 10}) {
      assertThat(refusal(file(Arrays.copyOf(whole, length)))).contains("damaged or cut short");
    }
    assertThat(refusal(KEY)).contains("is not a zip file");
    assertThat(refusal(folder)).contains("is a folder");
    assertThat(refusal(folder.resolve("absent.zip"))).contains("There is no file");
    EditedBundle other = new EditedBundle(BUNDLE);
    other.files.remove("manifest.json");
    assertThat(refusal(other.save(folder))).contains("is not an audit bundle");
    other.files.put("manifest.json", "{\"format\": 2, \"new\": true}");
    assertThat(refusal(other.save(folder))).contains("format 2", "Use a later pemax");
  }

  @Test
  void aFlippedBitInAFileIsDamage() throws IOException {
    byte[] whole = Files.readAllBytes(BUNDLE);
    String text = new String(whole, ISO_8859_1);
    int start = text.indexOf("log.jsonl") + 20;
    int end = text.indexOf("protocols/1.json") - 60;
    Random random = new Random(4);
    for (int trial = 0; trial < 50; trial++) {
      byte[] damaged = whole.clone();
      damaged[start + random.nextInt(end - start)] ^= (byte) (1 << random.nextInt(8));
      assertThat(refusal(file(damaged))).contains("damaged");
    }
  }

  @Test
  void declaredSizesAreLimitedAndNotBelieved() throws IOException {
    assertThat(refusal(declaring(Integer.MAX_VALUE))).contains("unpacks to over 16 GB");
    assertThat(refusal(declaring(10))).contains("fails the zip's own check");
    EditedBundle endless = new EditedBundle(BUNDLE);
    endless.files.put("log.jsonl", " ".repeat(65 << 20));
    assertThat(refusal(endless.save(folder))).contains("a line is over 64 MB");
  }

  @Test
  void twoFilesOfOneNameAreRefused() throws IOException {
    String zip = Files.readString(BUNDLE, ISO_8859_1).replace("looks/3.json", "looks/2.json");
    assertThat(refusal(file(zip.getBytes(ISO_8859_1))))
        .contains("two files named \"looks/2.json\"");
  }

  @Test
  void aRepackedFolderAndFilesSavedOnWindowsAreRead() throws IOException {
    EditedBundle bundle = new EditedBundle(BUNDLE);
    Map<String, String> files = Map.copyOf(bundle.files);
    bundle.files.clear();
    bundle.files.putAll(
        Map.of("audit/", "", "audit/.DS_Store", "x", "__MACOSX/audit/._log.jsonl", "x"));
    files.forEach((name, text) -> bundle.files.put("audit/" + name, text));
    Path key = file(Files.readString(KEY).replace("\n", "\r\n").getBytes(UTF_16));
    Path checkpoint = file(Files.readString(CHECKPOINT).getBytes(UTF_16));
    Cli run =
        Cli.run(
            "verify",
            bundle.save(folder),
            "--public-key",
            key,
            "--checkpoint",
            checkpoint,
            "--json");
    assertThat(run.json().get("verified").asBoolean()).isTrue();
  }

  @Test
  void aWrongKeyFileOrCheckpointIsBadInput() throws IOException {
    assertThat(refusal(BUNDLE, "--public-key", CHECKPOINT))
        .contains("is not an Ed25519 public key");
    assertThat(refusal(BUNDLE, "--checkpoint", KEY)).contains("is not valid JSON");
    Path other =
        Files.writeString(
            folder.resolve("other.json"),
            Files.readString(CHECKPOINT).replace("trial/", "trial/x"));
    assertThat(refusal(BUNDLE, "--checkpoint", other)).contains("Your checkpoint is of the log");
    Files.writeString(other, Files.readString(CHECKPOINT).replace("Z\",", "+00:00\","));
    assertThat(refusal(BUNDLE, "--checkpoint", other)).contains("Copy it again");
  }

  private Path declaring(int size) throws IOException {
    ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(BUNDLE)).order(ByteOrder.LITTLE_ENDIAN);
    String text = Files.readString(BUNDLE, ISO_8859_1);
    for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
      zip.putInt(at + SIZE_OFFSET, size);
    }
    byte[] bytes = new byte[zip.capacity()];
    zip.get(bytes);
    return file(bytes);
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(Files.createTempFile(folder, "input", ""), bytes);
  }

  private static String refusal(Path bundle, Object... options) {
    Object[] words = new Object[options.length + 2];
    words[0] = "verify";
    words[1] = bundle;
    System.arraycopy(options, 0, words, 2, options.length);
    Cli run = Cli.run(words);
    assertThat(run.status()).as(run.toString()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1);
    return run.err();
  }
}

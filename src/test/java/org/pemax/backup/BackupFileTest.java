package org.pemax.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.input.BadInputException;

class BackupFileTest {
  private final Path original = OldDatabasesIT.fixtures().get(0);

  @TempDir Path folder;

  @Test
  void aFlippedBitIsRefusedOrChangesNothingThatIsRead() throws IOException {
    byte[] bytes = Files.readAllBytes(original);
    List<Object> whole = contents(original);
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 1000; i++) {
      byte[] damaged = bytes.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(contents(Files.write(folder.resolve("flipped"), damaged))).isEqualTo(whole);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aFileCutShortIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(original);
    for (int length : List.of(0, 4, bytes.length / 2, bytes.length - 1)) {
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> BackupFile.open(cut))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("is damaged");
    }
  }

  @Test
  void aManifestCannotBeOfAnotherFormatOrPutAKeyElsewhere() throws IOException {
    Edits edits = new Edits(original, folder);
    Path later = edits.raw(Manifest.ENTRY, json -> json.replaceFirst("1", "2"));
    Path outside = edits.raw(Manifest.ENTRY, json -> json.replaceFirst("\\w+\\.pub", "../a.pub"));

    assertThatThrownBy(() -> BackupFile.open(later)).hasMessageContaining("format");
    assertThatThrownBy(() -> BackupFile.open(outside)).hasMessageContaining("outside the key");
  }

  private static List<Object> contents(Path file) throws IOException {
    try (BackupFile backup = BackupFile.open(file)) {
      List<Object> contents = new ArrayList<>(List.of(backup.manifest()));
      for (String table : backup.manifest().tables().keySet()) {
        try (InputStream rows = backup.table(table)) {
          contents.add(DigestUtils.sha256Hex(rows));
        }
      }
      contents.add(DigestUtils.sha256Hex(backup.key("signing.pem")));
      return contents;
    }
  }
}

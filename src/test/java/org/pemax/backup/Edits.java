package org.pemax.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.apache.commons.codec.digest.DigestUtils;

/** Makes altered copies of a backup. */
record Edits(Path original, Path folder) {

  /** The manifest is left as it was. */
  Path raw(String entry, UnaryOperator<String> edit) throws IOException {
    return copy(entry, edit, false);
  }

  /** The manifest gets the new digest, as if the database had held this. */
  Path sealed(String entry, UnaryOperator<String> edit) throws IOException {
    return copy(entry, edit, true);
  }

  private Path copy(String entry, UnaryOperator<String> edit, boolean seal) throws IOException {
    Path copy = Files.write(Files.createTempFile(folder, "", ".zip"), Files.readAllBytes(original));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      String before = Files.readString(zip.getPath(entry));
      String after = edit.apply(before);
      Files.writeString(zip.getPath(entry), after);
      if (seal) {
        Path manifest = zip.getPath(Manifest.ENTRY);
        Files.writeString(
            manifest, Files.readString(manifest).replace(digest(before), digest(after)));
      }
    }
    return copy;
  }

  private static String digest(String text) {
    return DigestUtils.sha256Hex(text.getBytes(UTF_8));
  }
}

package org.pemax.audit;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pemax.input.BadInputException;
import org.pemax.platform.PrivateFiles;

/**
 * PEMAX_HOME/keys. It is outside the database, so that whoever can rewrite the database cannot
 * sign. It holds the signing key and, as *.pub, the public keys that this server trusts.
 */
public record KeyFolder(Path folder) {
  private static final String SIGNING = "signing.pem";

  public static KeyFolder in(Path home) {
    return new KeyFolder(home.resolve("keys"));
  }

  /** The signing key's public half. Refuses if no server has made a key here. */
  public VerifyingKey current() {
    BadInputException.require(
        Files.exists(folder.resolve(SIGNING)),
        "There is no key in " + folder + ". Set PEMAX_HOME, or start the server once.");
    return signingKey().verifying();
  }

  /** Reads the key, which is first created if there is none. */
  SigningKey signingKey() {
    Path file = folder.resolve(SIGNING);
    try {
      if (!Files.exists(file)) {
        create(file);
      }
      return SigningKey.parse(text(file), file.toString());
    } catch (IOException e) {
      throw new BadInputException("Cannot read or create the signing key " + file + ".", e);
    }
  }

  private void create(Path file) throws IOException {
    PrivateFiles.folder(folder);
    // Two servers that start together must end with one key.
    try (FileChannel turn =
        FileChannel.open(
            folder.resolveSibling("keys.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      turn.lock();
      if (!Files.exists(file)) {
        SigningKey key = SigningKey.generate();
        PrivateFiles.write(folder.resolve(key.verifying().id() + ".pub"), key.verifying().pem());
        PrivateFiles.write(file, key.pem());
      }
    }
  }

  /** The signing key's public half, and each *.pub. */
  public List<VerifyingKey> trusted() {
    List<VerifyingKey> keys = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        if (file.endsWith(SIGNING) || file.toString().endsWith(".pub")) {
          keys.add(VerifyingKey.parse(text(file), file.toString()));
        }
      }
    } catch (IOException e) {
      throw new BadInputException("Cannot read the keys in " + folder + ".", e);
    }
    return keys.stream().distinct().toList();
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }
}

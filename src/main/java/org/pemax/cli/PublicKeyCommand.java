package org.pemax.cli;

import java.util.Map;
import org.pemax.audit.KeyFolder;
import org.pemax.audit.VerifyingKey;
import org.pemax.platform.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lets the operator hand the key to an auditor by a way that does not pass through the server. */
@Command(
    name = "public-key",
    description = "Print the public half of the key in PEMAX_HOME that signs checkpoints.")
final class PublicKeyCommand implements Runnable {
  @Mixin Output output = new Output();

  @Override
  public void run() {
    VerifyingKey key = KeyFolder.in(Settings.fromEnvironment().home()).current();
    output.print(Map.of("keyId", key.id(), "publicKey", key.pem()), out -> out.print(key.pem()));
  }
}

package org.pemax.cli;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pemax.input.BadInputException;
import org.pemax.platform.Settings;

/** The certificate chain and private key with which the server itself speaks TLS. */
record TlsFiles(Path certificate, Path key) {

  /** Empty if neither is set. Refuses, before anything starts, files that could not be used. */
  static Optional<TlsFiles> of(Settings settings) {
    Optional<Path> certificate = settings.text("PEMAX_TLS_CERTIFICATE").map(Path::of);
    Optional<Path> key = settings.text("PEMAX_TLS_KEY").map(Path::of);
    BadInputException.require(
        certificate.isPresent() == key.isPresent(),
        "Set both PEMAX_TLS_CERTIFICATE and PEMAX_TLS_KEY, or neither.");
    if (certificate.isEmpty()) {
      return Optional.empty();
    }
    TlsFiles files =
        new TlsFiles(
            InputFiles.readable(certificate.get().toAbsolutePath()),
            InputFiles.readable(key.orElseThrow().toAbsolutePath()));
    files.check();
    return Optional.of(files);
  }

  private void check() {
    try {
      new PemKeyCertOptions()
          .setCertValue(Buffer.buffer(Files.readAllBytes(certificate)))
          .setKeyValue(Buffer.buffer(Files.readAllBytes(key)))
          .loadKeyStore(null);
    } catch (Exception e) {
      throw new BadInputException(
          "%s and %s must be a certificate and its unencrypted RSA or EC key, both PEM: %s"
              .formatted(certificate, key, e.getMessage()),
          e);
    }
  }
}

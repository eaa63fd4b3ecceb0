package org.pemax.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A self-signed certificate for 127.0.0.1. */
record LoopbackCertificate(KeyStore store) {
  private static final String OPTIONS =
      "-genkeypair -alias a -keyalg RSA -keysize 2048 -dname CN=pemax -ext san=ip:127.0.0.1"
          + " -storepass throwaway -keystore store.p12";

  /** Writes certificate.pem and key.pem. */
  static LoopbackCertificate in(Path folder) throws IOException, GeneralSecurityException {
    List<String> command = new ArrayList<>(List.of(OPTIONS.split(" ", -1)));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    Process keytool = new ProcessBuilder(command).directory(folder.toFile()).start();
    assertThat(keytool.onExit().join().exitValue()).isZero();
    char[] password = "throwaway".toCharArray();
    KeyStore store = KeyStore.getInstance(folder.resolve("store.p12").toFile(), password);
    write(folder.resolve("certificate.pem"), "CERTIFICATE", store.getCertificate("a").getEncoded());
    write(folder.resolve("key.pem"), "PRIVATE KEY", store.getKey("a", password).getEncoded());
    return new LoopbackCertificate(store);
  }

  SSLContext trusted() throws GeneralSecurityException {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }

  private static void write(Path file, String label, byte[] bytes) throws IOException {
    String body = Base64.getMimeEncoder().encodeToString(bytes);
    Files.writeString(
        file, "-----BEGIN %s-----\n%s\n-----END %s-----\n".formatted(label, body, label));
  }
}

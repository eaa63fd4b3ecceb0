package org.pemax.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.pemax.testing.ServerProcess;
import org.subethamail.smtp.MessageContext;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.auth.PlainAuthenticationHandlerFactory;
import org.subethamail.smtp.server.SMTPServer;

/** An SMTP server that insists on STARTTLS and a login, and keeps what it is sent. */
final class LoopbackMail implements AutoCloseable {
  static final String PASSWORD = "mail${secret}";
  private static final String STORE_PASSWORD = "loopback";

  record Letter(String to, String id, String subject, String text, String raw) {}

  final List<Letter> taken = new CopyOnWriteArrayList<>();
  final List<Letter> refused = new CopyOnWriteArrayList<>();

  /** The addresses whose mail is refused for now. */
  final Set<String> full = ConcurrentHashMap.newKeySet();

  private final Path store;
  private final int port = ServerProcess.freePort();
  private final SMTPServer smtp;

  LoopbackMail(Path folder) throws Exception {
    store = folder.resolve("smtp.p12");
    smtp =
        SMTPServer.port(port)
            .bindAddress(InetAddress.getLoopbackAddress())
            .hostName("localhost")
            .insertReceivedHeaders(false)
            .requireTLS()
            .startTlsSocketFactory(selfSigned(), false)
            .requireAuth()
            .authenticationHandlerFactory(
                new PlainAuthenticationHandlerFactory(
                    (user, password, context) -> {
                      if (!user.equals("pemax") || !password.equals(PASSWORD)) {
                        throw new LoginFailedException();
                      }
                    }))
            .messageHandler(this::receive)
            .build();
    smtp.start();
  }

  /** What a pemax server needs to send here, and to trust the certificate. */
  Map<String, String> variables() {
    String trust = " -Djavax.net.ssl.trustStore=%s -Djavax.net.ssl.trustStorePassword=%s";
    return Map.of(
        "PEMAX_SMTP_HOST",
        "127.0.0.1",
        "PEMAX_SMTP_PORT",
        Integer.toString(port),
        "PEMAX_SMTP_USER",
        "pemax",
        "PEMAX_SMTP_PASSWORD",
        PASSWORD,
        "PEMAX_MAIL_FROM",
        "pemax@example.org",
        "PEMAX_JAVA_OPTS",
        ServerProcess.LIGHT + trust.formatted(store, STORE_PASSWORD));
  }

  List<Letter> about(String words) {
    return taken.stream().filter(letter -> letter.subject().contains(words)).toList();
  }

  private void receive(MessageContext context, String from, String to, byte[] data)
      throws RejectException {
    try {
      MimeMessage message = new MimeMessage(null, new ByteArrayInputStream(data));
      String text = (String) message.getContent();
      Letter letter =
          new Letter(
              to, message.getMessageID(), message.getSubject(), text, new String(data, UTF_8));
      if (full.contains(to)) {
        refused.add(letter);
        throw new RejectException(452, "Mailbox full");
      }
      taken.add(letter);
    } catch (MessagingException | IOException e) {
      throw new RejectException(554, e.toString());
    }
  }

  private SSLContext selfSigned() throws Exception {
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=loopback",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                store.toString(),
                "-storepass",
                STORE_PASSWORD)
            .redirectErrorStream(true)
            .start();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    if (keytool.waitFor() != 0) {
      throw new AssertionError(output);
    }
    char[] password = STORE_PASSWORD.toCharArray();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(store.toFile(), password), password);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    return tls;
  }

  @Override
  public void close() {
    smtp.stop();
  }
}

package org.pemax.audit;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.hibernate.Session;
import org.jboss.logging.Logger;
import org.pemax.platform.Settings;

/**
 * The keys of this server.
 *
 * <p>A lost key does not stop the monitoring: a new one signs, and that is recorded. But a key is
 * never trusted because the database lists it, so checks fail on the lost key's checkpoints until
 * the operator puts its public half in the key folder.
 */
@Singleton
public class ServerKeys {
  private static final Logger LOG = Logger.getLogger(ServerKeys.class);

  private final KeyFolder folder;
  private final SigningKey signing;
  private final Session session;
  private final AuditLog audit;

  ServerKeys(Settings settings, Session session, AuditLog audit) {
    this.folder = KeyFolder.in(settings.home());
    this.signing = folder.signingKey();
    this.session = session;
    this.audit = audit;
  }

  /** The key that signs now. */
  public VerifyingKey current() {
    return signing.verifying();
  }

  /** The keys in PEMAX_HOME/keys, against which the server checks its own database. */
  public List<VerifyingKey> trusted() {
    return folder.trusted();
  }

  /** Every key that the database says has been used, oldest first, for a bundle. */
  @Transactional
  public List<VerifyingKey> recorded() {
    return session
        .createNativeQuery("select public_key from signing_key order by added_at, id", String.class)
        .getResultList()
        .stream()
        .map(pem -> VerifyingKey.parse(pem, "A key in the database"))
        .toList();
  }

  SigningKey signing() {
    return signing;
  }

  @Transactional
  void register(@Observes @Priority(50) StartupEvent start) {
    int added =
        session
            .createNativeMutationQuery(
                "insert into signing_key values (?1, ?2, now()) on conflict do nothing")
            .setParameter(1, current().id())
            .setParameter(2, current().pem())
            .executeUpdate();
    if (added > 0) {
      audit.append(
          AuditEvent.onServer("system", "key.added")
              .newValue(Map.of("keyId", current().id(), "publicKey", current().pem())));
    }
    List<VerifyingKey> trusted = trusted();
    for (VerifyingKey key : recorded()) {
      if (!trusted.contains(key)) {
        LOG.warnf(
            "This database has been served with the signing key %s, which is not in %s. New"
                + " checkpoints are signed with %s, and those of the other key fail verification."
                + " Restore the folder from a backup or the other server; if the key is lost, put"
                + " a copy of its public key there as a .pub file, and tell the auditors.",
            key.id(), folder.folder(), current().id());
      }
    }
  }
}

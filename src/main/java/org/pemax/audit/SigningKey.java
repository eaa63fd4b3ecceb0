package org.pemax.audit;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import org.pemax.input.BadInputException;

/** The Ed25519 key that signs checkpoints. */
public final class SigningKey {
  private static final String LABEL = "PRIVATE KEY";

  private final PrivateKey secret;
  private final VerifyingKey verifying;

  private SigningKey(PrivateKey secret, VerifyingKey verifying) {
    this.secret = secret;
    this.verifying = verifying;
  }

  public static SigningKey generate() {
    try {
      KeyPair pair = KeyPairGenerator.getInstance(VerifyingKey.ALGORITHM).generateKeyPair();
      return new SigningKey(pair.getPrivate(), new VerifyingKey(pair.getPublic()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Reads what {@link #pem} wrote; {@code what} names it in the refusal. */
  static SigningKey parse(String pem, String what) {
    try {
      SigningKey key =
          new SigningKey(
              KeyFactory.getInstance(VerifyingKey.ALGORITHM)
                  .generatePrivate(new PKCS8EncodedKeySpec(Pem.read(LABEL, pem))),
              VerifyingKey.parse(pem, what));
      Checkpoint probe = key.sign(new AuditEntry("", 0, "", ""), Instant.EPOCH);
      if (!key.verifying.signed(probe)) {
        throw new GeneralSecurityException("the halves do not match");
      }
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException | BadInputException e) {
      throw new BadInputException(what + " is damaged. Restore it from a backup.", e);
    }
  }

  /** Both halves, so that one file is the whole key. */
  String pem() {
    return Pem.write(LABEL, secret.getEncoded()) + verifying.pem();
  }

  public VerifyingKey verifying() {
    return verifying;
  }

  public Checkpoint sign(AuditEntry head, Instant at) {
    try {
      Signature signature = Signature.getInstance(VerifyingKey.ALGORITHM);
      signature.initSign(secret);
      signature.update(checkpoint(head, at, "").signedBytes());
      return checkpoint(head, at, Base64.getEncoder().encodeToString(signature.sign()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private Checkpoint checkpoint(AuditEntry head, Instant at, String signature) {
    return new Checkpoint(
        Checkpoint.FORMAT,
        head.chain(),
        head.sequence(),
        head.hash(),
        Canonical.time(at),
        verifying.id(),
        signature);
  }
}

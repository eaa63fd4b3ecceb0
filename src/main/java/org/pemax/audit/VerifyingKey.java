package org.pemax.audit;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;
import org.pemax.input.BadInputException;

/** The public half of a server's Ed25519 key. */
public record VerifyingKey(PublicKey key) {
  static final String ALGORITHM = "Ed25519";
  private static final String LABEL = "PUBLIC KEY";

  /** Reads PEM text; {@code what} names it in the refusal. */
  public static VerifyingKey parse(String pem, String what) {
    try {
      return new VerifyingKey(
          KeyFactory.getInstance(ALGORITHM)
              .generatePublic(new X509EncodedKeySpec(Pem.read(LABEL, pem))));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInputException(
          what + " is not an Ed25519 public key (PEM, starting -----BEGIN PUBLIC KEY-----).", e);
    }
  }

  /** The first 128 bits of the SHA-256 of the key's DER form, in hexadecimal. */
  public String id() {
    return DigestUtils.sha256Hex(key.getEncoded()).substring(0, 32);
  }

  public String pem() {
    return Pem.write(LABEL, key.getEncoded());
  }

  public boolean signed(Checkpoint checkpoint) {
    try {
      Signature signature = Signature.getInstance(ALGORITHM);
      signature.initVerify(key);
      signature.update(checkpoint.signedBytes());
      return signature.verify(Base64.getDecoder().decode(checkpoint.signature()));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return false;
    }
  }
}

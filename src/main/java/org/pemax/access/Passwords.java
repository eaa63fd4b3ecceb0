package org.pemax.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.platform.Secrets;

/** Hashes and checks passwords, with bcrypt. */
@Singleton
class Passwords {
  static final int SHORTEST = 8;
  private static final int LONGEST = 256;
  private static final int COST = 10;

  // HTTP Basic sends the password with every request. A match is remembered as a keyed digest of
  // the password and the stored hash, so it holds no secret and lapses when the hash changes.
  private final String memoryKey = Secrets.token();
  private final Cache<String, Boolean> matched =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofMinutes(15)).build();

  static void requireAcceptable(Credential credential) {
    if (credential instanceof Credential.Password password) {
      requireAcceptable(password.text());
    }
  }

  static void requireAcceptable(String password) {
    int length = password.codePointCount(0, password.length());
    BadInputException.require(
        length >= SHORTEST && length <= LONGEST && !password.isBlank(),
        "The password must have " + SHORTEST + " to " + LONGEST + " characters.");
  }

  String hash(String password) {
    return BcryptUtil.bcryptHash(condense(password), COST);
  }

  /** Takes as long with no hash as with one, so that the time does not show who has an account. */
  boolean matches(String password, @Nullable String hash) {
    if (hash == null) {
      var unused = hash(password);
      return false;
    }
    if (matched.getIfPresent(memoryOf(password, hash)) != null) {
      return true;
    }
    boolean matches = BcryptUtil.matches(condense(password), hash);
    if (matches) {
      matched.put(memoryOf(password, hash), true);
    }
    return matches;
  }

  private String memoryOf(String password, String hash) {
    return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, memoryKey).hmacHex(hash + password);
  }

  /** bcrypt reads only 72 bytes, and keyboards differ in how they compose an accent. */
  private static String condense(String password) {
    return Base64.getEncoder()
        .encodeToString(DigestUtils.sha256(Normalizer.normalize(password, Normalizer.Form.NFKC)));
  }
}

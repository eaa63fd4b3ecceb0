package org.pemax.access;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.BadInputException;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Secrets;
import org.pemax.platform.Texts;
import org.pemax.platform.Times;

/** Issues and revokes API tokens. */
@ApplicationScoped
@Transactional
public class Tokens {
  public static final int USUAL_DAYS = 365;
  private static final int MOST_DAYS = 3650;

  /** A token without its secret. */
  public record TokenView(
      long id,
      String username,
      String trial,
      String name,
      Instant createdAt,
      Instant expiresAt,
      @Nullable Instant revokedAt) {}

  /** A new token with its secret, which is not stored and so is shown only now. */
  public record IssuedToken(@JsonUnwrapped TokenView view, String token) {
    @Override
    public String toString() {
      return view.toString();
    }
  }

  private final Access access;
  private final AuditLog audit;

  Tokens(Access access, AuditLog audit) {
    this.access = access;
    this.audit = audit;
  }

  public IssuedToken issue(Actor owner, String trialId, String name, int days) {
    BadInputException.require(
        days >= 1 && days <= MOST_DAYS, "A token lasts from 1 to " + MOST_DAYS + " days.");
    Accounts.lockOwn(owner);
    access.require(owner, Permission.CREATE_TOKEN, trialId);
    // The prefix lets a scanner for leaked secrets know it.
    String secret = "pemax_" + Secrets.token();
    ApiToken token = new ApiToken();
    token.hash = DigestUtils.sha256Hex(secret);
    token.username = owner.username();
    token.trialId = trialId;
    token.name = Texts.line(name, "The token's name", 200);
    token.createdAt = Times.now();
    token.expiresAt = token.createdAt.plus(days, ChronoUnit.DAYS);
    token.persist();
    audit.append(
        AuditEvent.inTrial(trialId, owner.username(), "token.created").newValue(view(token)));
    return new IssuedToken(view(token), secret);
  }

  /** The account's tokens, oldest first, the revoked ones too. */
  public List<TokenView> of(String username) {
    return all(username).stream().map(Tokens::view).toList();
  }

  /** Revokes one of the owner's tokens. Doing it again changes nothing. */
  public void revoke(Actor owner, long id) {
    AccessLock.take();
    ApiToken token =
        all(owner.username()).stream()
            .filter(candidate -> candidate.id == id)
            .findFirst()
            .orElseThrow(() -> RefusedException.notFound("You have no token " + id + "."));
    if (token.revokedAt == null) {
      audit.append(revoke(owner, token));
    }
  }

  /** Revokes those in one trial, or with null in all, and returns the entries to append. */
  List<AuditEvent> revokeAll(Actor by, String username, @Nullable String trialId) {
    return all(username).stream()
        .filter(token -> token.revokedAt == null)
        .filter(token -> trialId == null || token.trialId.equals(trialId))
        .map(token -> revoke(by, token).reason("The account or its role changed."))
        .toList();
  }

  private static AuditEvent revoke(Actor by, ApiToken token) {
    TokenView before = view(token);
    token.revokedAt = Times.now();
    return AuditEvent.inTrial(token.trialId, by.username(), "token.revoked")
        .oldValue(before)
        .newValue(view(token));
  }

  private static List<ApiToken> all(String username) {
    return ApiToken.list("username = ?1 order by id", username);
  }

  private static TokenView view(ApiToken token) {
    return new TokenView(
        token.id,
        token.username,
        token.trialId,
        token.name,
        token.createdAt,
        token.expiresAt,
        token.revokedAt);
  }
}

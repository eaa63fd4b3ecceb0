package org.pemax.access;

import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.AuditLog;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Secrets;
import org.pemax.platform.Settings;

/** Logins at the identity provider. No transaction is open while the provider is asked. */
@Startup
@ApplicationScoped
public class OidcLogins {
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final Duration CLOCK_SKEW = Duration.ofSeconds(30);

  /** Where the browser goes next, and its new session's secret, unless it only confirmed one. */
  public record Finished(String destination, Optional<String> session) {}

  private final Optional<OidcSettings> oidc;
  private final URI callback;
  private final Sessions sessions;
  private final AuditLog audit;

  OidcLogins(Settings settings, Sessions sessions, AuditLog audit) {
    this.oidc = OidcSettings.from(settings);
    this.callback = URI.create(settings.url() + "/login/oidc/callback");
    this.sessions = sessions;
    this.audit = audit;
  }

  public boolean available() {
    return oidc.isPresent();
  }

  /** Returns the provider's page. A fresh login lets the browser's session sign once. */
  public URI start(String browserSecret, String destination, boolean fresh) {
    OidcAttempt attempt = new OidcAttempt();
    attempt.state = Secrets.token();
    attempt.browser = DigestUtils.sha256Hex(browserSecret);
    attempt.nonce = Secrets.token();
    attempt.verifier = Secrets.token();
    attempt.fresh = fresh;
    attempt.destination = destination;
    attempt.startedAt = Instant.now();
    // With no limit on its age, the provider's own session would undo the idle time-out.
    URI page = provider().loginPage(attempt, sessions.idleMinutes() * 60);
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              OidcAttempt.delete("startedAt < ?1", Instant.now().minus(PATIENCE));
              attempt.persist();
            });
    return page;
  }

  /** Takes the provider's answer, which has no code if it refused. */
  public Finished finish(
      String browserSecret, String state, @Nullable String code, String address) {
    OidcAttempt attempt = take(state, browserSecret);
    String unknown = LoginMethod.UNKNOWN_CALLER;
    if (code == null || code.isBlank()) {
      throw failed(unknown, address, "The identity provider did not log you in.");
    }
    IDTokenClaimsSet claims =
        provider()
            .redeem(attempt, code)
            .orElseThrow(
                () -> failed(unknown, address, "The identity provider's answer is not valid."));
    String subject = claims.getSubject().getValue();
    Actor actor =
        linked(claims.getIssuer().getValue(), subject, address)
            .orElseThrow(
                () ->
                    failed(
                        unknown,
                        address,
                        "No active account has the OIDC subject %s. Ask an admin."
                            .formatted(Names.quote(subject))));
    if (!attempt.fresh) {
      return new Finished(attempt.destination, Optional.of(sessions.open(actor, LoginMethod.OIDC)));
    }
    if (claims.getAuthenticationTime() == null
        || claims
            .getAuthenticationTime()
            .toInstant()
            .isBefore(attempt.startedAt.minus(CLOCK_SKEW))) {
      throw failed(actor.username(), address, "The identity provider did not log you in afresh.");
    }
    sessions.confirm(
        sessions
            .resume(browserSecret, address, true)
            .filter(owner -> owner.username().equals(actor.username()))
            .orElseThrow(
                () ->
                    failed(actor.username(), address, "This session has ended or is another's.")));
    return new Finished(attempt.destination, Optional.empty());
  }

  @Transactional
  OidcAttempt take(String state, String browserSecret) {
    Optional<OidcAttempt> attempt =
        state.matches("[\\w-]{1,64}") ? OidcAttempt.findByIdOptional(state) : Optional.empty();
    return attempt
        .filter(found -> found.browser.equals(DigestUtils.sha256Hex(browserSecret)))
        .filter(found -> found.startedAt.isAfter(Instant.now().minus(PATIENCE)))
        .filter(found -> OidcAttempt.delete("state", state) == 1)
        .orElseThrow(
            () ->
                RefusedException.forbidden(
                    "This login was not started in this browser, or took too long. Start again."));
  }

  @Transactional
  Optional<Actor> linked(String issuer, String subject, String address) {
    return Accounts.linkedTo(issuer, subject)
        .filter(account -> account.active)
        .map(account -> account.actor(address, null));
  }

  private IdentityProvider provider() {
    return new IdentityProvider(
        oidc.orElseThrow(() -> RefusedException.notFound(OidcSettings.NOT_SET_UP)), callback);
  }

  private RefusedException failed(String username, String address, String reason) {
    audit.append(LoginMethod.OIDC.failed(username, address, reason));
    return RefusedException.forbidden(reason);
  }
}

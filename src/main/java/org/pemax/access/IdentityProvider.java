package org.pemax.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.pemax.platform.RefusedException;

/** The OpenID Connect code flow, with PKCE, against one provider as it describes itself now. */
final class IdentityProvider {
  private static final Logger LOG = Logger.getLogger(IdentityProvider.class);
  private static final int PATIENCE_MILLIS = 10_000;

  private final OidcSettings settings;
  private final ClientID client;
  private final URI callback;
  private final OIDCProviderMetadata metadata;

  IdentityProvider(OidcSettings settings, URI callback) {
    this.settings = settings;
    this.client = new ClientID(settings.clientId());
    this.callback = callback;
    try {
      metadata =
          OIDCProviderMetadata.resolve(
              new Issuer(settings.issuer()), PATIENCE_MILLIS, PATIENCE_MILLIS);
    } catch (GeneralException | IOException e) {
      throw outOfOrder(String.valueOf(e.getMessage()));
    }
    if (!Stream.of(
            metadata.getAuthorizationEndpointURI(),
            metadata.getTokenEndpointURI(),
            metadata.getJWKSetURI())
        .allMatch(endpoint -> OidcSettings.isProtected(String.valueOf(endpoint)))) {
      throw outOfOrder("an endpoint is missing or is not https");
    }
  }

  /** Where to send the browser. A login older than {@code maxAgeSeconds} must be made again. */
  URI loginPage(OidcAttempt attempt, int maxAgeSeconds) {
    return new AuthenticationRequest.Builder(
            ResponseType.CODE, new Scope("openid"), client, callback)
        .endpointURI(metadata.getAuthorizationEndpointURI())
        .state(new State(attempt.state))
        .nonce(new Nonce(attempt.nonce))
        .codeChallenge(new CodeVerifier(attempt.verifier), CodeChallengeMethod.S256)
        .maxAge(attempt.fresh ? 0 : maxAgeSeconds)
        .prompt(attempt.fresh ? new Prompt(Prompt.Type.LOGIN) : null)
        .build()
        .toURI();
  }

  /** The ID token's claims, if its signature, issuer, audience, times and nonce all hold. */
  Optional<IDTokenClaimsSet> redeem(OidcAttempt attempt, String code) {
    try {
      HTTPRequest request = tokenRequest(attempt, code).toHTTPRequest();
      request.setConnectTimeout(PATIENCE_MILLIS);
      request.setReadTimeout(PATIENCE_MILLIS);
      request.setFollowRedirects(false);
      if (OIDCTokenResponseParser.parse(request.send()) instanceof OIDCTokenResponse response
          && response.getOIDCTokens().getIDToken() != null) {
        return Optional.of(
            validator().validate(response.getOIDCTokens().getIDToken(), new Nonce(attempt.nonce)));
      }
      LOG.warn("The identity provider gave no ID token for a code. Check the client's secret.");
    } catch (BadJOSEException e) {
      LOG.warnf("An ID token was refused: %s", e.getMessage());
    } catch (GeneralException | JOSEException | IOException e) {
      throw outOfOrder(String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  private TokenRequest tokenRequest(OidcAttempt attempt, String code) {
    URI endpoint = metadata.getTokenEndpointURI();
    AuthorizationCodeGrant grant =
        new AuthorizationCodeGrant(
            new AuthorizationCode(code), callback, new CodeVerifier(attempt.verifier));
    return settings
        .clientSecret()
        .map(secret -> new ClientSecretBasic(client, new Secret(secret)))
        .map(credentials -> new TokenRequest.Builder(endpoint, credentials, grant))
        .orElseGet(() -> new TokenRequest.Builder(endpoint, client, grant))
        .build();
  }

  private IDTokenValidator validator() throws IOException {
    JWSVerificationKeySelector<SecurityContext> keys =
        new JWSVerificationKeySelector<>(
            JWSAlgorithm.Family.SIGNATURE,
            JWKSourceBuilder.create(
                    metadata.getJWKSetURI().toURL(),
                    new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS, 1 << 20))
                .refreshAheadCache(false)
                .build());
    return new IDTokenValidator(metadata.getIssuer(), client, keys, null);
  }

  private static RefusedException outOfOrder(String cause) {
    LOG.warnf("The identity provider cannot be used: %s", cause);
    return RefusedException.unavailable("The identity provider is not answering as it should.");
  }
}

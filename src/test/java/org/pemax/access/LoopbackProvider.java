package org.pemax.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.pemax.input.Json;
import org.pemax.platform.Secrets;

/** An OpenID provider on loopback. It checks the client's secret, the redirect and PKCE. */
final class LoopbackProvider implements AutoCloseable {
  private record Issued(Map<String, String> request, String idToken) {}

  private final HttpServer http;
  private final RSAKey key = new RSAKeyGenerator(2048).keyID("1").generate();
  private final Map<String, Issued> codes = new ConcurrentHashMap<>();

  LoopbackProvider() throws IOException, JOSEException {
    http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    Map<String, Object> metadata =
        Map.of(
            "issuer", issuer(),
            "authorization_endpoint", issuer() + "/authorize",
            "token_endpoint", issuer() + "/token",
            "jwks_uri", issuer() + "/keys",
            "subject_types_supported", List.of("public"));
    http.createContext("/.well-known/openid-configuration", call -> answer(call, 200, metadata));
    http.createContext("/keys", call -> answer(call, 200, new JWKSet(key).toJSONObject()));
    http.createContext("/token", this::redeem);
    http.start();
  }

  String issuer() {
    return "http://127.0.0.1:" + http.getAddress().getPort();
  }

  Map<String, String> variables() {
    return Map.of(
        "PEMAX_OIDC_ISSUER", issuer(),
        "PEMAX_OIDC_CLIENT_ID", "pemax",
        "PEMAX_OIDC_CLIENT_SECRET", "secret");
  }

  /** Gives the provider a login page for a real browser, which lets this person through at once. */
  void admit(String subject, String pemax) {
    http.createContext(
        "/authorize",
        call -> {
          String back = logIn(call.getRequestURI().toString(), subject, this::signed);
          call.getResponseHeaders().set("Location", pemax + back);
          answer(call, 303, Map.of());
        });
  }

  /** Stands for the person's login on that page; returns the path that the browser goes back to. */
  String logIn(String page, String subject, Function<JWTClaimsSet.Builder, String> seal) {
    Map<String, String> request = parameters(URI.create(page).getRawQuery());
    long now = Instant.now().getEpochSecond();
    JWTClaimsSet.Builder claims =
        new JWTClaimsSet.Builder()
            .issuer(issuer())
            .subject(subject)
            .audience(request.get("client_id"));
    claims.claim("iat", now).claim("exp", now + 600).claim("auth_time", now);
    String code = Secrets.token();
    codes.put(code, new Issued(request, seal.apply(claims.claim("nonce", request.get("nonce")))));
    return "%s?code=%s&state=%s"
        .formatted(URI.create(request.get("redirect_uri")).getPath(), code, request.get("state"));
  }

  String signed(JWTClaimsSet.Builder claims) {
    try {
      SignedJWT token =
          new SignedJWT(
              new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("1").build(), claims.build());
      token.sign(new RSASSASigner(key));
      return token.serialize();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  static String unsigned(JWTClaimsSet.Builder claims) {
    return new PlainJWT(claims.build()).serialize();
  }

  private void redeem(HttpExchange call) throws IOException {
    Map<String, String> form =
        parameters(new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
    Issued issued = codes.remove(form.get("code"));
    Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
    String client = base64.encodeToString("pemax:secret".getBytes(StandardCharsets.UTF_8));
    String challenge = base64.encodeToString(DigestUtils.sha256(form.get("code_verifier")));
    if (issued != null
        && ("Basic " + client).equals(call.getRequestHeaders().getFirst("Authorization"))
        && challenge.equals(issued.request().get("code_challenge"))
        && form.get("redirect_uri").equals(issued.request().get("redirect_uri"))) {
      answer(
          call,
          200,
          Map.of("id_token", issued.idToken(), "access_token", "a", "token_type", "Bearer"));
    } else {
      answer(call, 400, Map.of("error", "invalid_grant"));
    }
  }

  private static Map<String, String> parameters(String query) {
    Map<String, String> first = new HashMap<>();
    URLUtils.parseParameters(query).forEach((name, values) -> first.put(name, values.get(0)));
    return first;
  }

  private static void answer(HttpExchange call, int status, Object json) throws IOException {
    byte[] body = Json.write(json).getBytes(StandardCharsets.UTF_8);
    call.getResponseHeaders().set("Content-Type", "application/json");
    call.sendResponseHeaders(status, body.length);
    call.getResponseBody().write(body);
    call.close();
  }

  @Override
  public void close() {
    http.stop(0);
  }
}

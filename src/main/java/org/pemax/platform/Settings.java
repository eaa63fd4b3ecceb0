package org.pemax.platform;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;

/** The PEMAX_* variables. One that is empty counts as not set. */
public final class Settings {
  private final Map<String, String> variables;

  public Settings(Map<String, String> variables) {
    this.variables = Map.copyOf(variables);
  }

  public static Settings fromEnvironment() {
    return new Settings(System.getenv());
  }

  public Optional<String> text(String variable) {
    return Optional.ofNullable(variables.get(variable)).filter(value -> !value.isEmpty());
  }

  public int integer(String variable, int fallback, int least, int most) {
    String value = text(variable).orElse(Integer.toString(fallback)).strip();
    boolean fits =
        value.matches("[0-9]{1,9}")
            && Integer.parseInt(value) >= least
            && Integer.parseInt(value) <= most;
    BadInputException.require(
        fits,
        "%s must be a whole number from %s to %s, not %s."
            .formatted(variable, least, most, Names.quote(value)));
    return Integer.parseInt(value);
  }

  /** False unless set. */
  public boolean flag(String variable) {
    String value = text(variable).orElse("false").strip();
    BadInputException.require(
        value.matches("true|false"),
        variable + " must be true or false, not " + Names.quote(value) + ".");
    return value.equals("true");
  }

  public Path home() {
    return text("PEMAX_HOME")
        .map(Path::of)
        .orElseGet(() -> Path.of(text("HOME").orElse(System.getProperty("user.home")), ".pemax"))
        .toAbsolutePath()
        .normalize();
  }

  public String host() {
    return text("PEMAX_HOST").orElse("127.0.0.1");
  }

  public int port() {
    return integer("PEMAX_PORT", 8080, 1, 65_535);
  }

  /** The address that users open, with no slash at its end. */
  public String url() {
    Optional<String> given = text("PEMAX_URL").map(url -> url.replaceAll("/+$", ""));
    if (given.isPresent()) {
      BadInputException.require(
          given.get().matches("https?://[\\w.:\\[\\]-]+"),
          "PEMAX_URL must be an address with no path, such as https://pemax.example.org.");
      return given.get();
    }
    String host = host().matches("0\\.0\\.0\\.0|::") ? "localhost" : host();
    String scheme = text("PEMAX_TLS_CERTIFICATE").isPresent() ? "https://" : "http://";
    return scheme + (host.contains(":") ? "[" + host + "]" : host) + ":" + port();
  }
}

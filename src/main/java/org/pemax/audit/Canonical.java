package org.pemax.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.erdtman.jcs.JsonCanonicalizer;
import org.pemax.input.Json;

/** The one text of a value (RFC 8785), and its hash. */
public final class Canonical {
  private static final BigInteger LARGEST_EXACT = BigInteger.ONE.shiftLeft(53);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private Canonical() {}

  /**
   * The canonical JSON of an object or a list. RFC 8785 numbers are doubles, so a whole number
   * beyond 2^53, such as a seed, is written as a string of its digits rather than rounded.
   */
  public static String json(Object value) {
    return rewrite(Json.write(exact(Json.tree(value))));
  }

  /** The canonical form of JSON text, in which every number is taken as a double. */
  static String rewrite(String json) {
    try {
      // Through UTF-8, which has no place for half a surrogate pair.
      return new JsonCanonicalizer(json.getBytes(StandardCharsets.UTF_8)).getEncodedString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** SHA-256 of the text's UTF-8 bytes, in lower-case hexadecimal. */
  public static String sha256(String text) {
    return DigestUtils.sha256Hex(text);
  }

  /** UTC to the microsecond, at a fixed width, so that the texts sort as the times do. */
  public static String time(Instant time) {
    return TIME.format(time);
  }

  private static JsonNode exact(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.properties().forEach(field -> field.setValue(exact(field.getValue())));
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, exact(array.get(i)));
      }
    } else if (node.isIntegralNumber()
        && node.bigIntegerValue().abs().compareTo(LARGEST_EXACT) > 0) {
      return TextNode.valueOf(node.asText());
    }
    return node;
  }
}

package org.pemax.web.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.platform.RefusedException;

/** Reads a request's JSON strictly, and within a limit. */
final class JsonBody {
  private static final int MOST_BYTES = 1 << 20;

  private JsonBody() {}

  /** Fields are named from {@code root} in refusals. */
  static Field read(InputStream body, String root) {
    return parse(bytes(body, root), root);
  }

  /** Empty if there is no body, or it is {}. */
  static Optional<Field> optional(InputStream body, String root) {
    return Optional.of(bytes(body, root))
        .filter(bytes -> bytes.length > 0)
        .map(bytes -> parse(bytes, root))
        .filter(json -> !(json.node().isObject() && json.node().isEmpty()));
  }

  private static Field parse(byte[] bytes, String root) {
    return new Field(Json.parse(bytes, "The request's body"), root);
  }

  private static byte[] bytes(InputStream body, String root) {
    try {
      byte[] bytes = body.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw RefusedException.tooLarge("The " + root + " is over the limit of 1 MB.");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException("The request's body did not arrive whole.", e);
    }
  }
}

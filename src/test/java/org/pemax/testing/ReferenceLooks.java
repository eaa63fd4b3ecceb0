package org.pemax.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** Compares looks with a reference file: 0.003 on a boundary, 1e-7 relative on all else. */
public final class ReferenceLooks {
  private ReferenceLooks() {}

  /** Everything in {@code expected} must be in {@code actual}, which may hold more fields. */
  public static void assertAgrees(JsonNode actual, JsonNode expected, String path) {
    if (expected.isObject()) {
      for (Map.Entry<String, JsonNode> field : expected.properties()) {
        assertAgrees(actual.path(field.getKey()), field.getValue(), path + "." + field.getKey());
      }
    } else if (expected.isArray()) {
      assertThat(actual.size()).as(path + " size").isEqualTo(expected.size());
      for (int i = 0; i < expected.size(); i++) {
        assertAgrees(actual.get(i), expected.get(i), path + "[" + i + "]");
      }
    } else if (expected.isNumber()) {
      double tolerance = path.endsWith(".boundary") ? 0.003 : 1e-7 * Math.abs(expected.asDouble());
      assertThat(actual.isNumber()).as(path + " is a number").isTrue();
      assertThat(actual.asDouble()).as(path).isCloseTo(expected.asDouble(), within(tolerance));
    } else {
      assertThat(actual).as(path).isEqualTo(expected);
    }
  }
}

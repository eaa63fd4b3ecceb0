package org.pemax.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pemax.input.Json;

class CanonicalTest {
  @Test
  void writesNumbersAsRfc8785Does() {
    // The numbers of the example in section 3.2.2, and their form in section 3.2.3.
    String given = "{\"b\": [333333333.33333329, 1E30, 4.50, 2e-3, 1e-27], \"a\": null}";
    assertThat(Canonical.json(Json.parse(given, "example")))
        .isEqualTo("{\"a\":null,\"b\":[333333333.3333333,1e+30,4.5,0.002,1e-27]}");
  }

  @Test
  void keepsEveryDigitOfALongSeed() {
    assertThat(Canonical.json(List.of(1L << 53, (1L << 53) + 1, Long.MIN_VALUE)))
        .isEqualTo("[9007199254740992,\"9007199254740993\",\"-9223372036854775808\"]");
  }

  @Test
  void readsBackEveryDoubleAndIsStable() {
    SplittableRandom random = new SplittableRandom(8785);
    for (int i = 0; i < 5000; i++) {
      double value =
          i % 2 == 0
              ? Double.longBitsToDouble(random.nextLong(0x7ff0000000000000L))
              : random.nextDouble() * Math.pow(10, random.nextInt(-8, 24));
      String text = Canonical.json(List.of(value));
      assertThat(Json.parse(text, "text").get(0).asDouble()).isEqualTo(value);
      assertThat(Canonical.rewrite(text)).isEqualTo(text);
    }
  }

  @Test
  void survivesAnyText() {
    assertThat(Canonical.json(Map.of("reason", "é\u0000\n\ud800")))
        .isEqualTo("{\"reason\":\"é\\u0000\\n?\"}");
  }

  @Test
  void anEntryHasTheDocumentedText() {
    AuditEntry entry =
        AuditEvent.inTrial("t", "chair", "decision.signed")
            .look(2)
            .reason(null)
            .seal(1, Instant.parse("2024-05-01T12:00:00Z"), "00");
    assertThat(entry.text())
        .isEqualTo(
            "{\"action\":\"decision.signed\",\"actor\":\"chair\","
                + "\"at\":\"2024-05-01T12:00:00.000000Z\",\"chain\":\"trial/t\",\"format\":1,"
                + "\"look\":2,\"outcome\":\"success\",\"previous\":\"00\",\"sequence\":1}");
  }
}

package org.pemax.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Templates avoid two things that Qute builds without complaint and then gets wrong. */
class TemplatesTest {
  @Test
  void noElseIfStartsACompoundConditionWithANegation() throws IOException {
    // Qute 3.33 takes "else if !a && b" as "else if b".
    assertNoTemplateHas("\\{#else if ![^}]*(&&|\\|\\|)");
  }

  @Test
  void noTagHandsItsOwnItToAnother() throws IOException {
    // The inner tag does not receive it, and fails only when it is shown.
    assertNoTemplateHas("\\{#(?!if )[\\w-]+ it[ /}]");
  }

  private static void assertNoTemplateHas(String pattern) throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of("src/main/resources/templates"))) {
      List<Path> templates = paths.filter(Files::isRegularFile).toList();
      assertThat(templates).isNotEmpty();
      for (Path template : templates) {
        assertThat(Files.readString(template))
            .as(template.toString())
            .doesNotContainPattern(pattern);
      }
    }
  }
}

package org.pemax.web.guard;

import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the current request asks for, as far as it is known. */
@RequestScoped
class CurrentRoute {
  private static final int LONGEST = 300;

  private String name = "a request";
  private boolean changing;
  private @Nullable String trialId;

  void matched(String method, String rawPath) {
    String path = rawPath.replaceAll("[^!-~]", "?");
    name = method + " " + path.substring(0, Math.min(path.length(), LONGEST));
    changing = !method.equals("GET") && !method.equals("HEAD");
  }

  void concerns(String existingTrial) {
    trialId = existingTrial;
  }

  /** The method and path. The query is left out, since it can hold users' text. */
  String name() {
    return name;
  }

  boolean changing() {
    return changing;
  }

  Optional<String> trialId() {
    return Optional.ofNullable(trialId);
  }
}

package org.pemax.platform;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.pemax.input.Json;

/** What the server shares with the command line. */
@Singleton
class Producers {
  @Produces
  @Singleton
  Settings settings() {
    return Settings.fromEnvironment();
  }

  @Produces
  @Singleton
  ObjectMapper mapper() {
    return Json.MAPPER;
  }
}

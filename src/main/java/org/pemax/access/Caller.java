package org.pemax.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.platform.RefusedException;

/** Who made the current request. Resources hand its {@link Actor} to services. */
@RequestScoped
public class Caller {
  private @Nullable Actor actor;

  public Actor actor() {
    return known().orElseThrow(() -> RefusedException.unauthenticated("Log in first."));
  }

  public Optional<Actor> known() {
    return Optional.ofNullable(actor);
  }

  public void identify(Actor authenticated) {
    actor = authenticated;
  }
}

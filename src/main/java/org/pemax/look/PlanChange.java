package org.pemax.look;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Field;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;

/**
 * What a sponsor can ask for. A part that is absent stays as it is.
 *
 * @param futureLooks in place of all the looks that have not run
 */
public record PlanChange(List<PlannedLook> futureLooks, @Nullable JsonNode information) {

  /** Takes {@code futureLooks} or a {@code finalLook} cut-off, and {@code information}. */
  public static PlanChange read(Field request) {
    Optional<Field> finalLook = request.optional("finalLook");
    Optional<Field> future = request.optional("futureLooks");
    if (finalLook.isPresent() && future.isPresent()) {
      throw request.refusal("takes futureLooks or finalLook, not both.");
    }
    List<PlannedLook> looks =
        finalLook
            .map(cutoff -> List.of(PlannedLook.at(CalendarTime.read(cutoff), false)))
            .orElseGet(() -> request.list("futureLooks", PlannedLook::read));
    JsonNode information = request.optional("information").map(Field::node).orElse(null);
    if (looks.isEmpty() && (future.isPresent() || information == null)) {
      throw request.refusal("needs at least one of futureLooks, a finalLook, or information.");
    }
    return new PlanChange(looks, information);
  }

  Protocol applyTo(Protocol protocol, int looksRun) {
    Protocol changed = information == null ? protocol : protocol.with("information", information);
    if (futureLooks.isEmpty()) {
      return changed;
    }
    List<PlannedLook> looks = new ArrayList<>(protocol.looks().subList(0, looksRun));
    looks.addAll(futureLooks);
    return changed.with("looks", looks);
  }
}

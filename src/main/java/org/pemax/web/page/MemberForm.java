package org.pemax.web.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout;
import org.pemax.protocol.EventCodes;

/** One member, typed in, as the JSON that an upload takes. */
final class MemberForm {
  private MemberForm() {}

  static byte[] read(Form form, DataLayout layout) {
    ObjectNode member = Json.MAPPER.createObjectNode();
    for (String name : List.of("pair", "member", "arm", "entry", "time", "end", "withdrawn")) {
      if (form.has(name)) {
        member.put(name, form.text(name));
      }
    }
    if (form.has("event")) {
      EventCodes codes =
          Objects.requireNonNullElse(
              layout.eventCodes(), new EventCodes(List.of("1"), List.of("0")));
      member.put("event", (form.holds("event", "event") ? codes.event() : codes.censored()).get(0));
    }
    form.text("covariates")
        .lines()
        .filter(line -> !line.isBlank())
        .forEach(line -> addCovariate(member, line));
    return Json.write(member).getBytes(StandardCharsets.UTF_8);
  }

  private static void addCovariate(ObjectNode member, String line) {
    String[] sides = line.split("=", 2);
    BadInputException.require(
        sides.length == 2 && !sides[0].isBlank(),
        "Write each covariate as name = value, not " + Names.quote(line) + ".");
    String name = sides[0].strip();
    BadInputException.require(!member.has(name), Names.quote(name) + " is given twice.");
    member.put(name, sides[1].strip());
  }
}

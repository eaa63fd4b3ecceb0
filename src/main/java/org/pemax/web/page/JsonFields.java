package org.pemax.web.page;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;

/**
 * Form fields that stand for parts of a JSON object. Whatever no field can hold exactly stays JSON,
 * in the field {@code more}, so nothing is lost on the way through a form.
 */
record JsonFields(List<JsonField> fields) {
  private static final String MORE = "more";

  static final JsonFields NONE = new JsonFields(List.of());

  JsonFields and(JsonField.Kind kind, String... names) {
    return new JsonFields(
        Stream.concat(
                fields.stream(), Stream.of(names).map(name -> new JsonField(name, kind, null)))
            .toList());
  }

  /** Only the fields with these names. */
  JsonFields only(Predicate<String> names) {
    return new JsonFields(fields.stream().filter(one -> names.test(one.name())).toList());
  }

  boolean anyFilledIn(Form form) {
    return fields.stream().anyMatch(field -> form.has(field.name()));
  }

  /** Writes the object into {@code values}, under names that start with the prefix. */
  void spread(JsonNode object, String prefix, Map<String, String> values) {
    ObjectNode rest = object.deepCopy();
    for (JsonField field : fields) {
      JsonNode value = rest.at(field.pointer());
      String text = JsonField.show(value);
      if (same(value, parse(field, text))) {
        values.put(prefix + field.name(), text);
        remove(rest, field.pointer());
      }
    }
    if (!rest.isEmpty()) {
      values.put(prefix + MORE, Json.writeIndented(rest));
    }
  }

  ObjectNode gather(Form form) {
    ObjectNode object = Json.MAPPER.createObjectNode();
    if (form.has(MORE)) {
      JsonNode more = Json.parse(form.text(MORE), "The box of further settings");
      BadInputException.require(
          more.isObject(), "Further settings must be a JSON object, in braces.");
      object.setAll((ObjectNode) more);
    }
    for (JsonField field : fields) {
      JsonNode value = parse(field, form.text(field.name()));
      if (value != null) {
        put(object, field.name(), value);
      }
    }
    return object;
  }

  /** Refuses to replace what the further settings already give. */
  static void put(ObjectNode object, String name, JsonNode value) {
    String twice =
        name + " has a field of its own, and is also among the further settings. Remove it there.";
    String[] steps = name.split("\\.", -1);
    ObjectNode parent = object;
    for (int i = 0; i < steps.length - 1; i++) {
      BadInputException.require(!parent.has(steps[i]) || parent.get(steps[i]).isObject(), twice);
      parent = parent.withObjectProperty(steps[i]);
    }
    BadInputException.require(parent.replace(steps[steps.length - 1], value) == null, twice);
  }

  /** Null for a blank field, unless it is a box that is not ticked. */
  private static @Nullable JsonNode parse(JsonField field, String text) {
    return text.isEmpty() && field.kind() != JsonField.Kind.FLAG ? null : field.value(text);
  }

  private static boolean same(JsonNode stored, @Nullable JsonNode typed) {
    if (typed == null) {
      return stored.isArray() && stored.isEmpty();
    }
    return stored.equals(
        (one, other) ->
            one.isNumber() && other.isNumber()
                ? Double.compare(one.doubleValue(), other.doubleValue())
                : one.equals(other) ? 0 : 1,
        typed);
  }

  /** Also removes the objects that this leaves empty. */
  private static void remove(ObjectNode object, JsonPointer path) {
    String name = path.getMatchingProperty();
    if (!path.tail().matches()) {
      remove((ObjectNode) object.get(name), path.tail());
    }
    if (path.tail().matches() || object.get(name).isEmpty()) {
      object.remove(name);
    }
  }
}

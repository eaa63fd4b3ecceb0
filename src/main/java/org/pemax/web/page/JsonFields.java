package org.pemax.web.page;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;

/**
 * Form fields that stand for parts of a JSON object. Whatever no field can hold exactly stays JSON,
 * in the field {@code more}, so nothing is lost on the way through a form.
 */
record JsonFields(List<Setting> settings) {
  private static final String MORE = "more";
  private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** How a field's text becomes JSON. */
  enum Kind {
    TEXT,
    /** A number if it looks like one, and otherwise text, such as a date. */
    VALUE,
    FLAG,
    /** Names with commas between them. */
    LIST,
    /** Numbers with commas between them. */
    NUMBERS
  }

  /** One field, named by its path with dots. */
  record Setting(String name, Kind kind) {
    JsonPointer pointer() {
      return JsonPointer.compile("/" + name.replace('.', '/'));
    }
  }

  static final JsonFields NONE = new JsonFields(List.of());

  JsonFields and(Kind kind, String... names) {
    return new JsonFields(
        Stream.concat(settings.stream(), Stream.of(names).map(name -> new Setting(name, kind)))
            .toList());
  }

  /** Only the fields with these names. */
  JsonFields only(Predicate<String> names) {
    return new JsonFields(settings.stream().filter(one -> names.test(one.name())).toList());
  }

  boolean anyFilledIn(Form form) {
    return settings.stream().anyMatch(setting -> form.has(setting.name()));
  }

  /** Writes the object into {@code values}, under names that start with the prefix. */
  void spread(JsonNode object, String prefix, Map<String, String> values) {
    ObjectNode rest = object.deepCopy();
    for (Setting setting : settings) {
      JsonNode value = rest.at(setting.pointer());
      String text = show(value);
      if (same(value, parse(text, setting.kind()))) {
        values.put(prefix + setting.name(), text);
        remove(rest, setting.pointer());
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
    for (Setting setting : settings) {
      JsonNode value = parse(form.text(setting.name()), setting.kind());
      if (value != null) {
        put(object, setting.name(), value);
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

  /** Null for a blank field. */
  static @Nullable JsonNode parse(String text, Kind kind) {
    if (kind == Kind.FLAG) {
      return BooleanNode.valueOf(!text.isEmpty());
    }
    if (text.isEmpty()) {
      return null;
    }
    if (kind == Kind.LIST || kind == Kind.NUMBERS) {
      ArrayNode items = Json.MAPPER.createArrayNode();
      for (String item : text.split(",", -1)) {
        items.add(single(item.strip(), kind == Kind.NUMBERS));
      }
      return items;
    }
    return single(text, kind == Kind.VALUE);
  }

  private static JsonNode single(String text, boolean numeric) {
    return numeric && NUMBER.matcher(text).matches()
        ? DoubleNode.valueOf(Double.parseDouble(text))
        : TextNode.valueOf(text);
  }

  private static String show(JsonNode value) {
    if (value.isBoolean()) {
      return value.booleanValue() ? "true" : "";
    }
    if (value.isNumber()) {
      return BigDecimal.valueOf(value.doubleValue()).stripTrailingZeros().toPlainString();
    }
    String text =
        value.isArray()
            ? value.valueStream().map(JsonFields::show).collect(Collectors.joining(", "))
            : value.asText();
    // A one-line field would drop these.
    return text.replaceAll("\\p{Cntrl}", " ").strip();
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

package org.pemax.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A value in users' JSON, with its path, so that each refusal says where the fault is. Nothing is
 * coerced: "5" is not a number, and 1.5 is not a whole one.
 */
public record Field(JsonNode node, String path) {

  /** Checks that this is an object with no field but the known ones. */
  public Field allowing(String... known) {
    return allowing(List.of(known));
  }

  public Field allowing(List<String> known) {
    expect(node.isObject(), "an object");
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String name = field.getKey();
      if (!known.contains(name)) {
        throw refusal(
            "has an unknown field " + Names.quote(name) + ". " + Names.suggest(name, known));
      }
    }
    return this;
  }

  /** The field, unless it is absent or null. */
  public Optional<Field> optional(String name) {
    expect(node.isObject(), "an object");
    return node.hasNonNull(name)
        ? Optional.of(new Field(node.get(name), path + "." + name))
        : Optional.empty();
  }

  public Field required(String name) {
    return optional(name).orElseThrow(() -> refusal("needs the field " + Names.quote(name) + "."));
  }

  public double number() {
    expect(node.isNumber() && Double.isFinite(node.doubleValue()), "a finite number");
    return node.doubleValue();
  }

  public double number(String name, double fallback) {
    return optional(name).map(Field::number).orElse(fallback);
  }

  public long wholeNumber() {
    expect(node.canConvertToExactIntegral() && node.canConvertToLong(), "a whole number");
    return node.longValue();
  }

  public int integer() {
    long value = wholeNumber();
    expect(value == (int) value, "a whole number within +-" + Integer.MAX_VALUE);
    return (int) value;
  }

  public int integer(String name, int fallback) {
    return optional(name).map(Field::integer).orElse(fallback);
  }

  public boolean flag() {
    expect(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  public boolean flag(String name, boolean fallback) {
    return optional(name).map(Field::flag).orElse(fallback);
  }

  public String text() {
    expect(node.isTextual() && node.textValue().indexOf('\0') < 0, "text");
    return node.textValue();
  }

  public <E extends Enum<E>> E choice(Class<E> type) {
    return Names.parse(type, text(), path);
  }

  public <E extends Enum<E>> E choice(String name, E fallback) {
    return optional(name).map(value -> value.choice(fallback.getDeclaringClass())).orElse(fallback);
  }

  public <T> List<T> list(Function<Field, T> reader) {
    expect(node.isArray(), "a list");
    List<T> items = new ArrayList<>();
    for (int i = 0; i < node.size(); i++) {
      items.add(reader.apply(new Field(node.get(i), path + "[" + i + "]")));
    }
    return List.copyOf(items);
  }

  /** The field's items; none if it is absent. */
  public <T> List<T> list(String name, Function<Field, T> reader) {
    return optional(name).map(value -> value.list(reader)).orElse(List.of());
  }

  /** An object whose keys the user chooses, in the order given. */
  public <T> Map<String, T> map(Function<Field, T> reader) {
    expect(node.isObject(), "an object");
    Map<String, T> items = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      items.put(
          field.getKey(), reader.apply(new Field(field.getValue(), path + "." + field.getKey())));
    }
    return items;
  }

  /** A refusal whose sentence starts with this value's path. */
  public BadInputException refusal(String predicate) {
    return new BadInputException(path + " " + predicate);
  }

  private void expect(boolean holds, String expected) {
    if (!holds) {
      String found = node.isTextual() ? "the text " + Names.quote(node.textValue()) : describe();
      throw refusal("must be " + expected + ", not " + found + ".");
    }
  }

  private String describe() {
    if (node.isContainerNode()) {
      return node.isArray() ? "a list" : "an object";
    }
    return node.asText();
  }
}

package org.pemax.web.page;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.stats.data.CalendarTime;

/**
 * A form's field that stands for one value of a JSON object.
 *
 * @param name the value's path, such as {@code hazards.control}
 * @param label names it when a number is refused. With none, what is no number stays text, such as
 *     a date, for the reader of the JSON to judge.
 */
public record JsonField(String name, Kind kind, @Nullable String label) {
  private static final Pattern NUMERAL =
      Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  /**
   * How the text is read. A list has commas or spaces between numbers, and commas between names.
   */
  public enum Kind {
    TEXT,
    FLAG,
    NAMES,
    NUMBER,
    NUMBERS,
    NUMBER_OR_DATE
  }

  public static JsonField text(String name) {
    return new JsonField(name, Kind.TEXT, null);
  }

  public static JsonField names(String name) {
    return new JsonField(name, Kind.NAMES, null);
  }

  public static JsonField number(String name, String label) {
    return new JsonField(name, Kind.NUMBER, label);
  }

  public static JsonField numbers(String name, String label) {
    return new JsonField(name, Kind.NUMBERS, label);
  }

  /** A blank field adds nothing. */
  public void write(Form form, ObjectNode object) {
    if (form.has(name)) {
      object.withObject(pointer().head()).set(key(), value(form.text(name)));
    }
  }

  /** Moves the value out of the object, into the form. */
  public Form take(ObjectNode object, Form form) {
    JsonNode value =
        object.at(pointer().head()) instanceof ObjectNode parent ? parent.remove(key()) : null;
    return value == null ? form : form.with(name, show(value));
  }

  public JsonNode value(String text) {
    return switch (kind) {
      case TEXT -> TextNode.valueOf(text);
      case FLAG -> BooleanNode.valueOf(!text.isEmpty());
      case NAMES -> list(text, ",", TextNode::valueOf);
      case NUMBER -> numeral(text);
      case NUMBERS -> list(text, "\\s*,\\s*|\\s+", this::numeral);
      case NUMBER_OR_DATE -> Json.tree(CalendarTime.parse(text, label == null ? name : label));
    };
  }

  /** The value as it would be typed. */
  static String show(JsonNode value) {
    if (value.isBoolean()) {
      return value.booleanValue() ? "true" : "";
    }
    if (value.isNumber()) {
      BigDecimal number = value.decimalValue().stripTrailingZeros();
      String plain = number.toPlainString();
      return NUMERAL.matcher(plain).matches() ? plain : number.toString();
    }
    String text =
        value.isArray()
            ? value.valueStream().map(JsonField::show).collect(Collectors.joining(", "))
            : value.asText("");
    // A one-line field would drop these.
    return text.replaceAll("\\p{Cntrl}", " ").strip();
  }

  JsonPointer pointer() {
    return JsonPointer.compile("/" + name.replace('.', '/'));
  }

  private String key() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static JsonNode list(String text, String separator, Function<String, JsonNode> item) {
    return Json.MAPPER
        .createArrayNode()
        .addAll(Stream.of(text.split(separator, -1)).map(String::strip).map(item).toList());
  }

  private JsonNode numeral(String text) {
    if (NUMERAL.matcher(text).matches()) {
      return DecimalNode.valueOf(new BigDecimal(text));
    }
    BadInputException.require(
        label == null,
        "%s: %s is not a number. Write it like 250 or 0.05.".formatted(label, Names.quote(text)));
    return TextNode.valueOf(text);
  }
}

package org.pemax.web.page.planning;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.stats.data.CalendarTime;
import org.pemax.web.page.Form;

/**
 * A form's field that stands for one value of a JSON request.
 *
 * @param name the value's path, such as {@code hazards.control}
 * @param label names it in a refusal
 */
record RequestField(String name, String label, Kind kind) {
  /**
   * How the text is read. A list has commas or spaces between numbers, and commas between names.
   */
  enum Kind {
    TEXT,
    NUMBER,
    NUMBERS,
    NAMES,
    NUMBER_OR_DATE
  }

  static RequestField number(String name, String label) {
    return new RequestField(name, label, Kind.NUMBER);
  }

  static RequestField numbers(String name, String label) {
    return new RequestField(name, label, Kind.NUMBERS);
  }

  static RequestField text(String name) {
    return new RequestField(name, name, Kind.TEXT);
  }

  /** A blank field adds nothing. */
  void write(Form form, ObjectNode request) {
    if (form.has(name)) {
      request.withObject(pointer().head()).set(key(), value(form.text(name)));
    }
  }

  /** Moves the value out of the request, into the form. */
  Form take(ObjectNode request, Form form) {
    JsonNode value =
        request.at(pointer().head()) instanceof ObjectNode parent ? parent.remove(key()) : null;
    return value == null ? form : form.with(name, typed(value));
  }

  JsonNode value(String text) {
    return switch (kind) {
      case TEXT -> TextNode.valueOf(text);
      case NUMBER -> parse(text);
      case NUMBERS -> Json.tree(Stream.of(text.split("[,\\s]+")).map(this::parse).toList());
      case NAMES -> Json.tree(Stream.of(text.split(",")).map(String::strip).toList());
      case NUMBER_OR_DATE -> Json.tree(CalendarTime.parse(text, label));
    };
  }

  static String typed(JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().map(RequestField::typed).collect(Collectors.joining(", "));
    }
    return value.isNumber()
        ? value.decimalValue().stripTrailingZeros().toPlainString()
        : value.asText();
  }

  private JsonNode parse(String text) {
    BadInputException.require(
        text.matches("[-+]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?"),
        "%s: %s is not a number. Write it like 250 or 0.05.".formatted(label, Names.quote(text)));
    return DecimalNode.valueOf(new BigDecimal(text));
  }

  private JsonPointer pointer() {
    return JsonPointer.compile("/" + name.replace('.', '/'));
  }

  private String key() {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}

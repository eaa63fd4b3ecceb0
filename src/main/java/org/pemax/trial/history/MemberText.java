package org.pemax.trial.history;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pemax.ingest.MemberKey;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;

/**
 * The fields that {@link HistoryText} and {@link SnapshotText} share. They follow the text format
 * of PostgreSQL's COPY: tabs between fields, backslash escapes, and {@code \N} for no value.
 * Recorded digests depend on every byte written here.
 */
final class MemberText {
  static final String NONE = "\\N";

  private static final String ESCAPED = "\\\b\f\n\r\t\013";
  private static final String ESCAPES = "\\bfnrtv";
  private static final int DATE_LENGTH = "2021-03-04".length();

  private MemberText() {}

  static void appendKey(StringBuilder line, String pair, String member) {
    appendEscaped(line, pair);
    line.append('\t');
    appendEscaped(line, member);
  }

  /** Arm, entry, time, event and covariates, each after a tab. */
  static void appendValues(StringBuilder line, Member member) {
    line.append(member.arm() == Arm.TREATMENT ? "\ttreatment\t" : "\tcontrol\t");
    CalendarTime entry = member.entry();
    if (entry == null) {
      line.append(NONE);
    } else if (entry.dated()) {
      line.append(entry.date());
    } else {
      appendNumber(line, entry.value());
    }
    line.append('\t');
    appendNumber(line, member.time());
    line.append(member.event() ? "\t1\t" : "\t0\t");
    if (member.covariates().isEmpty()) {
      line.append("{}");
    } else {
      appendEscaped(line, covariatesJson(member.covariates()));
    }
  }

  /** Reads the five fields of {@link #appendValues}, which start at {@code first}. */
  static Member readValues(MemberKey key, String[] fields, int first) {
    String arm = fields[first];
    String event = fields[first + 3];
    BadInputException.require(
        (arm.equals("treatment") || arm.equals("control"))
            && (event.equals("0") || event.equals("1")),
        "A history row has an unknown arm or event flag.");
    return new Member(
        key.pair(),
        key.member(),
        Arm.of(arm.equals("treatment")),
        readEntry(fields[first + 1]),
        Double.parseDouble(fields[first + 2]),
        event.equals("1"),
        readCovariates(unescape(fields[first + 4])));
  }

  static String unescape(String field) {
    if (field.indexOf('\\') < 0) {
      return field;
    }
    StringBuilder text = new StringBuilder();
    int next = 0;
    while (next < field.length()) {
      char c = field.charAt(next++);
      if (c == '\\') {
        int escape = next < field.length() ? ESCAPES.indexOf(field.charAt(next++)) : -1;
        BadInputException.require(escape >= 0, "A history row has an unknown escape.");
        c = ESCAPED.charAt(escape);
      }
      text.append(c);
    }
    return text.toString();
  }

  private static void appendEscaped(StringBuilder line, CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = c >= ' ' && c != '\\' ? -1 : ESCAPED.indexOf(c);
      if (escape >= 0) {
        line.append('\\').append(ESCAPES.charAt(escape));
      } else {
        BadInputException.require(
            c != 0, "A pair or member name holds a NUL character. Remove it.");
        line.append(c);
      }
    }
  }

  /** The shortest digits that read back exactly, with no exponent and no trailing zeros. */
  private static void appendNumber(StringBuilder line, double value) {
    if (value == Math.rint(value) && Math.abs(value) <= Member.LONGEST_TIME) {
      line.append((long) value);
      return;
    }
    // The JDK's own digits differ between its versions.
    String digits = NumberOutput.toString(value, true);
    line.append(
        digits.indexOf('E') < 0
            ? digits
            : new BigDecimal(digits).stripTrailingZeros().toPlainString());
  }

  private static @Nullable CalendarTime readEntry(String field) {
    if (field.equals(NONE)) {
      return null;
    }
    if (field.length() != DATE_LENGTH || field.charAt(4) != '-') {
      return CalendarTime.of(Double.parseDouble(field));
    }
    // Several times as fast as LocalDate.parse.
    return CalendarTime.of(
        LocalDate.of(
            Integer.parseInt(field, 0, 4, 10),
            Integer.parseInt(field, 5, 7, 10),
            Integer.parseInt(field, 8, DATE_LENGTH, 10)));
  }

  private static StringBuilder covariatesJson(Map<String, String> covariates) {
    JsonStringEncoder encoder = JsonStringEncoder.getInstance();
    StringBuilder json = new StringBuilder(64);
    for (Map.Entry<String, String> covariate : new TreeMap<>(covariates).entrySet()) {
      json.append(json.isEmpty() ? "{\"" : ",\"");
      encoder.quoteAsString(covariate.getKey(), json);
      json.append("\":\"");
      encoder.quoteAsString(covariate.getValue(), json);
      json.append('"');
    }
    return json.append('}');
  }

  private static Map<String, String> readCovariates(String json) {
    if (json.equals("{}")) {
      return Map.of();
    }
    Map<String, String> covariates = new HashMap<>();
    try (JsonParser parser = Json.MAPPER.createParser(json)) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        String value = parser.nextTextValue();
        BadInputException.require(value != null, "A history row has a covariate that is no text.");
        covariates.put(name, value);
      }
    } catch (IOException e) {
      throw new BadInputException("A history row's covariates are not a JSON object.", e);
    }
    return covariates;
  }
}

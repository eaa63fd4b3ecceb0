package org.pemax.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words the parser's complaints for someone who typed the JSON and cannot change the parser. */
public final class JsonSyntax {
  private static final String CHARACTER = "Unexpected character \\('";

  /** The first that matches applies. */
  private static final List<Rewording> REWORDINGS =
      List.of(
          new Rewording(CHARACTER + "[/#]'", "JSON allows no comments"),
          new Rewording(CHARACTER + "['‘’“”„]'", "Names and text need straight double quotes"),
          new Rewording(
              CHARACTER + "([\\]}])'.*(?:field name|value)",
              "Something is missing before '$1', or a comma there is one too many"),
          new Rewording(CHARACTER + "\\d'.*field name", "Write decimals with a point, as in 0.05"),
          new Rewording(
              CHARACTER + "\\.'.*valid value", "A number starts with a digit, as in 0.05"),
          new Rewording(CHARACTER + "-'.*comma", "A date needs double quotes, as any text does"),
          new Rewording(CHARACTER + ".'.*field name", "A field's name needs double quotes"),
          new Rewording("Non-standard token '([^']*)'", "$1 is not a JSON number"),
          new Rewording(
              "Unrecognized token '([^']*)'",
              "'$1' is not a value; text needs double quotes, and true, false and null are in lower case"),
          new Rewording("Unexpected end-of-input", "It ends before a bracket or quote is closed"),
          new Rewording("Trailing token", "More follows the end of the value"),
          new Rewording("Invalid UTF-8", "The text is in another encoding; save it as UTF-8"));

  private static final Pattern FOR_PROGRAMMERS =
      Pattern.compile("(?s) \\(code [^)]*\\)|( ?\\((start marker|for |JSON String)|: enable ).*");

  private record Rewording(Pattern complaint, String cause) {
    Rewording(String complaint, String cause) {
      this(Pattern.compile("(?s)" + complaint + ".*"), cause);
    }
  }

  private JsonSyntax() {}

  /** One line, with no full stop. */
  public static String cause(JsonProcessingException fault) {
    String complaint = Names.oneLine(String.valueOf(fault.getOriginalMessage()));
    for (Rewording rewording : REWORDINGS) {
      Matcher match = rewording.complaint.matcher(complaint);
      if (match.matches()) {
        return match.replaceFirst(rewording.cause);
      }
    }
    return FOR_PROGRAMMERS.matcher(complaint).replaceAll("");
  }
}

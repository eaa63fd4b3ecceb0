package org.pemax.ingest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.protocol.EventCodes;

/** Reads whether a member had the event. The direction of a column is never guessed. */
final class EventColumn {
  private final boolean cnsr;
  private final boolean stated;
  private final Labels<Boolean> labels;

  EventColumn(String name, @Nullable EventCodes codes) {
    cnsr = ColumnNames.key(name).equals("cnsr");
    stated = codes != null;
    labels =
        codes == null
            ? Labels.yesAndNo().with(List.of("event"), true).with(List.of("censored"), false)
            : new Labels<Boolean>().with(codes.event(), true).with(codes.censored(), false);
    if (cnsr && codes != null && !codes.event().equals(List.of("0"))) {
      throw new BadDataException(
          new Fault(
              null,
              name,
              "In ADaM only CNSR 0 is an event, but the protocol's eventCodes say otherwise.",
              "Remove eventCodes, or rename a column that does not follow ADaM."));
    } else if (!cnsr && codes == null && ColumnNames.namesCensoring(name)) {
      throw new BadDataException(
          new Fault(
              null,
              name,
              "Its direction is ambiguous: in such a column, 1 means censored in some files and an event in others.",
              "State it in the protocol: \"eventCodes\": {\"event\": 0, \"censored\": 1}, or the reverse."));
    }
  }

  boolean read(String cell) throws BadCellException {
    if (cnsr) {
      String plain = NumberText.plain(cell);
      double code = plain == null ? -1 : NumberText.value(plain);
      if (code < 0 || code != (int) code) {
        throw new BadCellException(
            Names.quote(cell) + " is not a CNSR code.",
            "Give 0 for an event, or a positive whole number for censoring.");
      }
      return code == 0;
    }
    Boolean event = labels.find(cell);
    if (event != null) {
      return event;
    } else if (stated) {
      throw new BadCellException(
          Names.quote(cell) + " is not among the protocol's eventCodes.",
          "Correct it, or list it there.");
    }
    throw new BadCellException(
        Names.quote(cell) + " is not 1 (event) or 0 (censored).",
        Labels.key(cell).equals("2")
            ? "Correct it. A column coded 1 and 2 is ambiguous: state its codes in the protocol, as in \"eventCodes\": {\"event\": 2, \"censored\": 1}."
            : "Correct it, or state the column's codes under \"eventCodes\" in the protocol.");
  }
}

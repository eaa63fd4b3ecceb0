package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.testing.Fixtures;

/** The Diabetic Retinopathy Study written again in other forms, and short ways to read a text. */
final class Samples {
  static final String CSV = new String(bytes("drs.csv"), StandardCharsets.UTF_8);
  static final List<List<String>> ROWS = CSV.lines().map(line -> List.of(line.split(","))).toList();

  /** Built by splitting at the commas, with no help from the reader under test. */
  static final List<Member> MEMBERS =
      Dataset.of(ROWS.stream().skip(1).map(Samples::member).toList()).members();

  private Samples() {}

  static byte[] bytes(String fixture) {
    try {
      return Files.readAllBytes(Fixtures.data(fixture));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The settings are a protocol's fields, with ' for each quotation mark. */
  static DataLayout layout(String settings) {
    return Fixtures.protocol(settings).layout();
  }

  static DataFile read(byte[] bytes, String settings) {
    return DataReader.read(bytes, layout(settings));
  }

  static DataFile read(String text, String settings) {
    return read(utf8(text), settings);
  }

  static BadDataException refusal(byte[] bytes, String settings) {
    BadDataException refusal =
        catchThrowableOfType(BadDataException.class, () -> read(bytes, settings));
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal;
  }

  static BadDataException refusal(String text, String settings) {
    return refusal(utf8(text), settings);
  }

  static String notes(DataFile file) {
    return String.join("\n", file.reading().notes());
  }

  /** The study as CSV, with each value of one column changed. */
  static String with(String column, UnaryOperator<String> change) {
    int index = ROWS.get(0).indexOf(column);
    StringBuilder text = new StringBuilder(String.join(",", ROWS.get(0))).append('\n');
    for (List<String> row : ROWS.subList(1, ROWS.size())) {
      List<String> changed = new ArrayList<>(row);
      changed.set(index, change.apply(row.get(index)));
      text.append(String.join(",", changed)).append('\n');
    }
    return text.toString();
  }

  static List<String> jsonObjects() {
    String form =
        "{'pair':%s,'arm':'%s','entry':'%s','time':%s.0,'event':%s,'laser':'%s','diabetes':'%s','age':%s,'risk':%s}";
    return ROWS.stream()
        .skip(1)
        .map(row -> form.replace('\'', '"').formatted(row.toArray()))
        .toList();
  }

  static byte[] workbook(Consumer<Workbook> content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "pemax", "1.0")) {
      content.accept(book);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Under a title and off the first column, with real numbers and dates. */
  static void fill(Worksheet sheet, List<List<String>> rows) {
    sheet.value(0, 0, "Diabetic Retinopathy Study");
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        String cell = rows.get(r).get(c);
        if (cell.matches("\\d+")) {
          sheet.value(r + 2, c + 1, Integer.parseInt(cell));
        } else if (cell.matches("[-\\d]+")) {
          sheet.value(r + 2, c + 1, LocalDate.parse(cell));
          sheet.style(r + 2, c + 1).format("dd/mm/yy").set();
        } else {
          sheet.value(r + 2, c + 1, cell);
        }
      }
    }
  }

  private static Member member(List<String> row) {
    return new Member(
        row.get(0),
        row.get(1),
        Arm.of(row.get(1).equals("treatment")),
        CalendarTime.of(LocalDate.parse(row.get(2))),
        Double.parseDouble(row.get(3)),
        row.get(4).equals("1"),
        Map.of("laser", row.get(5), "diabetes", row.get(6), "age", row.get(7), "risk", row.get(8)));
  }
}

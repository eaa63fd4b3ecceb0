package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.ingest.Samples.CSV;
import static org.pemax.ingest.Samples.MEMBERS;
import static org.pemax.ingest.Samples.ROWS;
import static org.pemax.ingest.Samples.read;
import static org.pemax.ingest.Samples.with;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;
import org.pemax.testing.Fixtures;

/** However the study is saved or typed, it gives the members of the clean file. */
class SavedFormsTest {
  private static final String HEADER = "pair,arm,entry,time,event";

  static Stream<Arguments> texts() {
    String objects = String.join(",\n", Samples.jsonObjects());
    return Stream.of(
        form("clean", CSV),
        form("semicolons", CSV.replace(',', ';')),
        form("tabs", CSV.replace(',', '\t')),
        form("bars", CSV.replace(',', '|')),
        form("decimal commas", with("time", t -> t + "#0").replace(',', ';').replace('#', ',')),
        form("quoted decimal commas", with("age", t -> "\"" + t + ",00\"")),
        form("full-width digits", CSV.replace('7', '\uFF17')),
        form("CRLF", CSV.replace("\n", "\r\n")),
        form("CR", CSV.replace('\n', '\r')),
        form("no last line end", CSV.strip()),
        form("DOS end of file", CSV + "\u001A"),
        form("stray spaces", CSV.replace(",", " ,\u00A0 ")),
        form("all quoted", CSV.replaceAll("[^,\n]+", "\"$0\"")),
        form("empty rows", "\n" + CSV.replace("\n", "\n\n,,,,\n")),
        form("empty columns", CSV.replace("\n", ",,\n")),
        form("a title", "[Confidential] DRS; pair, arm and time\nsep=,\n\n" + CSV),
        form(
            "capital names",
            CSV.replace(HEADER, "PAIR,Arm,ENTRY,Time,EVENT").replace("age", "AGE")),
        form("capital arms", with("arm", arm -> arm.toUpperCase(Locale.ROOT))),
        form("usual names", CSV.replace(HEADER, "Patient ID,trt,Entry date,futime,status")),
        form("write.csv", "\"\"," + numbered(CSV)),
        form("write.table", numbered(CSV).replace(',', ' ')),
        form("yes and no", with("event", e -> e.equals("1") ? "Yes" : "no")),
        form("TRUE and FALSE", with("event", e -> e.equals("1") ? "TRUE" : "FALSE")),
        form("1.0 and 0.0", with("event", e -> e + ".0")),
        form("CNSR", with("event", e -> e.equals("1") ? "0" : "3").replace("event", "CNSR")),
        form("an end date", withEnd()),
        form("one row a pair", oneRowAPair()),
        form("a JSON list", "[" + objects + "]"),
        form("a JSON object around a list", "{\"study\":{\"a\":1},\"members\":[" + objects + "]}"),
        form("JSON Lines", objects.replace(",\n", "\n")),
        form("Dataset-JSON", "{\"rows\":[" + String.join(",", lists()) + "]," + metadata() + "}"),
        form("Dataset-JSON by lines", "{" + metadata() + "}\n" + String.join("\n", lists())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("texts")
  void givesTheSameMembers(String name, String text) {
    assertThat(read(text, "").data().members()).as(name).isEqualTo(MEMBERS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ddMMMyyyy",
        "d MMM yyyy",
        "dd.MM.yyyy",
        "M/d/yyyy",
        "dd-MM-yyyy",
        "yyyy/M/d",
        "yyyyMMdd",
        "EEEE, MMMM d, yyyy",
        "yyyy-MM-dd'T00:00:00Z'",
        "yyyy-MM-dd' 00:00:00.000'",
        "ddMMMyyyy':00:00:00'",
        "M/d/yyyy' 12:00:00 AM'"
      })
  void readsDates(String pattern) {
    DateTimeFormatter form = DateTimeFormatter.ofPattern(pattern, Locale.US);
    String text = with("entry", date -> '"' + form.format(LocalDate.parse(date)) + '"');

    assertThat(read(text, "").data().members()).isEqualTo(MEMBERS);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEncodings(String charset, boolean marked) {
    for (String text : List.of(CSV, String.join("\n", Samples.jsonObjects()))) {
      String saved = (marked ? "\uFEFF" : "") + text.replace("control", "T\u00E9moin\u20AC");

      DataFile file =
          read(saved.getBytes(Charset.forName(charset)), "'arms':{'control':'t\u00E9moin\u20AC'}");

      assertThat(file.data().members()).isEqualTo(MEMBERS);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"drs.xpt", "drs.sas7bdat"})
  void readsSasFiles(String name) {
    assertThat(DataReader.read(Fixtures.data(name), Samples.layout("")).data().members())
        .isEqualTo(MEMBERS);
  }

  /** The values are those in write-sas-files.R. */
  @ParameterizedTest
  @ValueSource(strings = {"edges.xpt", "edges.sas7bdat"})
  void readsTheEdgesOfSasValues(String name) {
    assertThat(read(Samples.bytes(name), "").data().members())
        .containsExactly(
            new Member(
                "007",
                "control",
                Arm.CONTROL,
                CalendarTime.of(LocalDate.of(1960, 1, 1)),
                0.1,
                true,
                Map.of("score_at_baseline", "-2.5", "seen", "2021-03-05")),
            new Member(
                "007",
                "treatment",
                Arm.TREATMENT,
                CalendarTime.of(LocalDate.of(1959, 12, 31)),
                0,
                false,
                Map.of("seen", "2021-03-04", "site", "Z\u00FCrich")));
  }

  private static Arguments form(String name, String text) {
    return Arguments.of(name, text);
  }

  private static String numbered(String text) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> (i == 0 ? "" : "\"" + i + "\",") + lines.get(i))
        .collect(Collectors.joining("\n"));
  }

  private static String withEnd() {
    StringBuilder text = new StringBuilder(String.join(",", ROWS.get(0)).replace("time", "end"));
    for (List<String> row : ROWS.subList(1, ROWS.size())) {
      List<String> changed = new ArrayList<>(row);
      changed.set(3, LocalDate.parse(row.get(2)).plusDays(Long.parseLong(row.get(3))).toString());
      text.append('\n').append(String.join(",", changed));
    }
    return text.toString();
  }

  private static String oneRowAPair() {
    StringBuilder text =
        new StringBuilder(
            "id,entry,laser,diabetes,age,time_treatment,Treatment event,risk.trt,time_control,Control event,risk.ctl");
    for (int i = 1; i < ROWS.size(); i += 2) {
      List<String> a = ROWS.get(i);
      List<String> b = ROWS.get(i + 1);
      text.append('\n')
          .append(
              String.join(
                  ",", a.get(0), a.get(2), a.get(5), a.get(6), a.get(7), a.get(3), a.get(4),
                  a.get(8), b.get(3), b.get(4), b.get(8)));
    }
    return text.toString();
  }

  private static List<String> lists() {
    return Samples.jsonObjects().stream()
        .map(o -> o.replaceAll("\"\\w+\":", "").replace('{', '[').replace('}', ']'))
        .toList();
  }

  private static String metadata() {
    return ROWS.get(0).stream()
        .map(name -> "{\"label\":\"name\",\"name\":\"" + name + "\"}")
        .collect(Collectors.joining(",", "\"records\":394,\"columns\":[", "]"));
  }
}

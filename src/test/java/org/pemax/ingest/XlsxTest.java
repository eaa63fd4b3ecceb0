package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.ingest.Samples.MEMBERS;
import static org.pemax.ingest.Samples.ROWS;
import static org.pemax.ingest.Samples.fill;
import static org.pemax.ingest.Samples.read;
import static org.pemax.ingest.Samples.refusal;
import static org.pemax.ingest.Samples.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;

class XlsxTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final byte[] SMALL =
      workbook(book -> fill(book.newWorksheet("Data"), ROWS.subList(0, 2)));

  @Test
  void findsTheSheetWithTheData() {
    byte[] bytes =
        workbook(
            book -> {
              book.newWorksheet("Read me").value(0, 0, "Entry dates are simulated");
              fill(book.newWorksheet("Eyes"), ROWS);
            });

    DataFile file = read(bytes, "");

    assertThat(file.data().members()).isEqualTo(MEMBERS);
    assertThat(file.reading().format()).contains("Eyes");
  }

  @Test
  void twoSheetsOfDataNeedAChoice() {
    byte[] bytes =
        workbook(
            book -> {
              fill(book.newWorksheet("March"), ROWS.subList(0, 5));
              fill(book.newWorksheet("June"), ROWS);
            });

    assertThat(refusal(bytes, "")).hasMessageContainingAll("\"March\", \"June\"", "\"sheet\"");
    assertThat(refusal(bytes, "'sheet':'Juen'")).hasMessageContaining("Did you mean \"June\"");
    assertThat(read(bytes, "'sheet':'june'").data().members()).isEqualTo(MEMBERS);
  }

  /** The two date systems are 1,462 days apart. */
  @Test
  void readsThe1904DateSystem() throws IOException {
    byte[] bytes =
        edit(SMALL, "xl/workbook.xml", xml -> xml.replace("date1904=\"false\"", "date1904=\"1\""));

    assertThat(read(bytes, "").data().entry(0))
        .isEqualTo(CalendarTime.of(LocalDate.of(1974, 4, 19).plusDays(1462)));
  }

  @Test
  void readsCellsAsTheSheetShowsThem() {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("Data");
              fill(sheet, ROWS.subList(0, 2));
              sheet.style(3, 1).format("000").set();
              sheet.style(3, 4).format("0 \"days\";[Red]0").set();
              sheet.value(3, 5, true);
              sheet.value(3, 8, 0.1 + 0.2);
              sheet.hideRow(3);
            });

    DataFile file = read(bytes, "");

    Member member = file.data().member(0);
    assertThat(
            List.of(member.pair(), member.time(), member.event(), member.covariates().get("age")))
        .isEqualTo(List.of("005", 1387.0, true, "0.3"));
    assertThat(Samples.notes(file)).contains("Hidden", "row 4");
  }

  @Test
  void aFormulaGivesItsSavedValue() throws IOException {
    assertThat(read(withTime("<c r=\"E4\"><f>1+1</f><v>2</v></c>"), "").data().member(0).time())
        .isEqualTo(2);
    assertThat(refusal(withTime("<c r=\"E4\"><f>1+1</f></c>"), ""))
        .hasMessageContaining("Row 4, column \"time\"");
    assertThat(refusal(withTime("<c r=\"E4\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>"), ""))
        .hasMessageContainingAll("Row 4", "#DIV/0!");
  }

  @Test
  void aWorkbookCannotPullInAnotherFile(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "outside");
    String entity = "?><!DOCTYPE sst [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>";
    byte[] bytes =
        edit(
            SMALL,
            "xl/sharedStrings.xml",
            xml -> xml.replace("?>", entity).replace("argon", "&x;"));

    assertThat(refusal(bytes, "")).hasMessageContaining("damaged");
  }

  @Test
  void refusesWhatWouldNotFitInMemory() throws IOException {
    assertThat(
            refusal(
                edit(
                    SMALL,
                    "xl/sharedStrings.xml",
                    xml -> xml.replace("argon", "a".repeat(20 << 20))),
                ""))
        .isInstanceOf(DataTooLargeException.class);
    assertThat(refusal(withTime("<c r=\"FXSHRXW4\"><v>1</v></c>"), ""))
        .hasMessageContaining("damaged");
  }

  @Test
  void refusesADamagedWorkbook() {
    assertThat(refusal(Arrays.copyOf(SMALL, SMALL.length / 2), ""))
        .hasMessageContaining("cut short");
  }

  private static byte[] withTime(String cell) throws IOException {
    return edit(SMALL, SHEET, xml -> xml.replaceFirst("<c r=\"E4\".*?</c>", cell));
  }

  private static byte[] edit(byte[] workbook, String part, UnaryOperator<String> change)
      throws IOException {
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(edited)) {
      for (var entry : Collections.list(in.getEntries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(Samples.utf8(entry.getName().equals(part) ? change.apply(xml) : xml));
      }
    }
    return edited.toByteArray();
  }
}

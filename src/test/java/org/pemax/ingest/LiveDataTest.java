package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.ingest.Samples.notes;
import static org.pemax.ingest.Samples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;

/** What a running trial needs: single members, withdrawals, and downloads that read back. */
class LiveDataTest {
  @Test
  void readsOneMemberInOurNamesUnderAnyProtocol() {
    String json =
        "{\"pair\":7,\"member\":\"left\",\"arm\":\"control\",\"time\":3,\"event\":true,\"covariates\":{\"age\":9.0}}";

    DataFile file = read(json, "'columns':{'time':'os_days'}");

    assertThat(file.data().members())
        .containsExactly(new Member("7", "left", Arm.CONTROL, null, 3, true, Map.of("age", "9")));
    assertThat(file.reading().namesMembers()).isTrue();
    assertThat(read(Samples.CSV, "").reading().namesMembers()).isFalse();
  }

  @Test
  void aWithdrawalNeedsOnlyItsKey() {
    DataFile mixed =
        read(
            "pair,arm,time,event,withdrawn\n1,control,1,1,\n2,control,,,yes\n3,control,1,1,no", "");

    assertThat(mixed.withdrawn()).containsExactly(new MemberKey("2", "control"));
    assertThat(mixed.data().size()).isEqualTo(2);
    assertThat(notes(mixed)).contains("Withdrawn", "row 3");
    assertThat(read("{\"pair\":2,\"member\":\"left\",\"withdrawn\":true}", "").withdrawn())
        .containsExactly(new MemberKey("2", "left"));
  }

  @Test
  void naAmongCategoriesIsNoted() {
    DataFile file =
        read("pair,arm,time,event,region,age\n1,control,1,1,NA,NA\n2,control,1,1,EU,5", "");

    assertThat(notes(file)).contains("NA in \"region\" was read as missing");
  }

  @Test
  void aMisspeltColumnIsNoted() {
    assertThat(notes(read("pair,arm,time,event,withdrawm\n1,control,1,1,yes", "")))
        .contains("meant to be \"withdrawn\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.0|1",
        "1,0|1",
        "1e+05|100000",
        "0.30000000000000004|0.3",
        "-0.0|0",
        "007|007",
        "12E3|12E3",
        "TRUE|true",
        "04MAR2021|2021-03-04",
        "03/04/2021|03/04/2021",
        "NA|''",
        ".|''"
      })
  void aCovariateHasOneSpelling(String cell, String value) {
    assertThat(read("pair;arm;time;event;x\n1;control;1;1;" + cell, "").data().covariate("x", 0))
        .isEqualTo(value);
  }

  @Test
  void aDownloadReadsBackAndHoldsNoFormula() throws IOException {
    List<String> texts =
        List.of(
            "=1+1",
            "'=1",
            "@x",
            "-a",
            "+44",
            "-1.5",
            "a,\"b\"",
            "a;b",
            "two\nlines",
            "=\"7\"",
            "\u00E9",
            "'");
    List<Member> members = new ArrayList<>();
    for (String text : texts) {
      int i = members.size();
      members.add(
          new Member(
              text,
              text,
              Arm.of(i % 2 == 0),
              CalendarTime.of(i / 7.0),
              1.387 + i / 3e9,
              i % 3 == 0,
              Map.of("=note", text, "usubjid", "1", "cnsr", "1")));
    }
    Dataset data = Dataset.of(members);
    DataLayout layout =
        Samples.layout(
            "'arms':{'treatment':'+','control':'-'},'columns':{'event':'dead'},'eventCodes':{'event':0,'censored':1},'decimalMark':'comma'");
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    MemberCsv.write(data, layout, out);

    assertThat(DataReader.read(out.toByteArray(), layout).data().members())
        .isEqualTo(data.members());
    assertThat(out.toString(StandardCharsets.UTF_8))
        .doesNotContainPattern("(^|[,\n])\"?([=+@]|-\\D)");
  }
}

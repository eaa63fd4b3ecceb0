package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pemax.ingest.Samples.notes;
import static org.pemax.ingest.Samples.read;
import static org.pemax.ingest.Samples.refusal;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadDataTest {
  private static final String START = "pair,arm,entry,time,event\n1,control,2021-03-04,5,1\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2,control,2021-03-04,-1,1         | time  | negative
          2,control,2021-03-04,1e999,1      | time  | too large
          2,control,2021-03-04,Infinity,1   | time  | not a number
          2,control,2021-03-04,12d,1        | time  | not a number
          2,control,2021-03-04,0x10,1       | time  | not a number
          2,control,2021-03-04,NaN,1        | time  | missing
          2,control,2021-03-04,.A,1         | time  | missing
          2,control,2021-03-04,5,           | event | missing
          2,control,2021-03-04,5,0.5        | event | not 1 (event) or 0
          2,control,2021-03-04,5            | event | 4 cells
          2,control,2021-03-04,5,1,0        |       | 6 cells
          2,,2021-03-04,5,1                 | arm   | missing
          NA,control,2021-03-04,5,1         | pair  | missing
          1.23E+11,control,2021-03-04,5,1   | pair  | rounded
          1,control,2021-03-04,5,1          | pair  | in row 2 already
          2,control,2021-02-30,5,1          | entry | not a date
          2,control,04-Mar-21,5,1           | entry | two-digit year
          2,control,2021-03-03T23:00Z,5,1   | entry | time of day
          2,control,2021-03-03 10:00:00,5,1 | entry | time of day
          2,control,9999-12-31,5,1          | entry | outside the years
          2,control,44259,5,1               | entry | a number, but in other rows
          2,control,,5,1                    | entry | missing
          2,"control,2021-03-04,5,1         |       | never closed
          2,"con"trol,2021-03-04,5,1        |       | closing quotation mark
          """)
  void namesTheRowTheColumnAndARemedy(String row, String column, String problem) {
    assertThat(refusal(START + row, "").faults())
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.row()).isEqualTo(3);
              assertThat(fault.column()).isEqualTo(column);
              assertThat(fault.problem()).contains(problem);
              assertThat(fault.remedy()).endsWith(".");
            });
  }

  @Test
  void listsEveryFaultByTheLineThatAnEditorShows() {
    String text =
        "Title\r\n\r\npair,arm,time,event,note\r\n1,control,x,1,\"two\r\nlines\"\r\n\r\n2,control,-1,9,\r\n";

    assertThat(refusal(text, "").faults())
        .extracting(f -> f.row() + " " + f.column())
        .containsExactly("4 time", "7 time", "7 event");
  }

  @Test
  void capsTheFaultsButStillListsEveryUnknownArm() {
    BadDataException refusal =
        refusal(Samples.with("time", t -> "x") + "9,sham,2021-03-04,1,1,a,b,1,1", "");

    assertThat(refusal.faults()).hasSize(100);
    assertThat(refusal).hasMessageContainingAll("The first 100 faults", "\"sham\"", "Rows 2, 3, 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                             | empty
          pair,arm,time,event                            | no rows
          pair,arm,tmie,event~1,control,1,1              | no column for time
          1,control,1,1~2,control,2,0                    | no column for pair, arm, time, event
          pair,arm,time,event,TIME~1,control,1,1,2       | Two columns
          pair,arm,time,event~1,control,1,1,0~1,control,2,1,0 | Row 2
          pair,arm,entry,end,event~1,control,5,4,1       | before the entry
          pair,arm,entry_date,time,event~1,control,44259,4,1 | bare number
          pair,arm,time,event,withdrawn~1,control,1,1,maybe | not yes or no
          pair,arm,time,event,withdrawn~1,control,1,1,~1,control,,,yes | withdrawn here
          // exported~{"pair":1}                         | line that is not JSON
          {"pair":1,"arm":"control","time":NaN,"event":1} | time is missing
          %PDF-1.7                                       | PDF
          <html><table>                                  | web page
          []                                             | no rows
          [1, 2]                                         | not a JSON object
          [{"pair":1,"arm":"control","time":1,"event":1} | not valid JSON at line 1
          [{"pair":1,"arm":"control","time":1,"event":1},] | a comma there is one too many
          {"pair":1,"arm":"control","time":[1],"event":1} | a list or an object
          {"pair":1,"arm":"control","time":1,"event":1,"Event":0} | given twice
          {"records":2,"columns":["pair","arm","time","event"],"rows":[[1,"control",1,1]]} | declares 2 records
          {"columns":["pair","arm","time","event"],"rows":[[1,"control",1]]} | list of 4 values
          """)
  void namesTheCause(String lines, String cause) {
    assertThat(refusal(lines.replace('~', '\n'), "")).hasMessageContaining(cause);
  }

  @Test
  void aColumnThatTheProtocolNamesMustExist() {
    assertThat(refusal(START, "'columns':{'time':'tmie'}"))
        .hasMessageContaining("Did you mean \"time\"");
    assertThatThrownBy(() -> Samples.layout("'columns':{'tiem':'x'}"))
        .hasMessageContaining("Did you mean \"time\"");
  }

  @Test
  void dittoMarksThatSwallowARowAreNoted() {
    String text = "pair,arm,time,event,site\n1,control,1,1,\"\n2,control,1,1,\"\n";

    assertThat(notes(read(text, ""))).contains("row 2", "look like rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"drs.xpt", "drs.sas7bdat"})
  void aSasFileThatIsCutShortIsRefused(String name) {
    byte[] whole = Samples.bytes(name);
    for (int length : new int[] {500, whole.length / 2, whole.length - 80, whole.length - 1}) {
      assertThat(refusal(Arrays.copyOf(whole, length), "")).hasMessageContaining("cut short");
    }
  }
}

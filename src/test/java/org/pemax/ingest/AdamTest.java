package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pemax.ingest.Samples.notes;
import static org.pemax.ingest.Samples.read;
import static org.pemax.ingest.Samples.refusal;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.analysis.FileAnalysis;
import org.pemax.engine.LookResult;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.testing.Fixtures;

class AdamTest {
  private static final String PILOT =
      """
      {"arms": {"treatment": "Xanomeline High Dose", "control": "Placebo", "ignore": ["Xanomeline Low Dose"]}}
      """;
  private static final String TABLE =
      """
      USUBJID,PARAMCD,TRTA,TRTP,STARTDT,ADT,AVAL,CNSR,EVNTDESC,SEX
      01,OS,control,treatment,04MAR2021,13MAR2021,10,0,Death,F
      01,OS,treatment,control,04MAR2021,23MAR2021,20,2,Lost,F
      01,PFS,control,treatment,04MAR2021,04MAR2021,1,1,Ongoing,F
      """;
  private static final String SETTINGS = "'endpoint':'OS','countEntryDay':true";

  /** The z is the robust score test of R survival 3.5-3 on the CDISC pilot study. */
  @ParameterizedTest
  @ValueSource(strings = {"pilot_adtte.xpt", "pilot_adtte.sas7bdat", "dsjson11_adtte.json"})
  void thePilotStudyGivesItsFigures(String name) {
    Protocol protocol = Protocol.parse(PILOT).with("countEntryDay", true);
    DataFile file = DataReader.read(Fixtures.data("cdisc/" + name), protocol.layout());

    LookResult look = FileAnalysis.run(protocol, file.data()).looks().get(0).result();

    assertThat(look.members()).isEqualTo(170);
    assertThat(look.events()).isEqualTo(90);
    assertThat(look.statistics().get(0).z()).isCloseTo(-6.916296952, within(1e-9));
    assertThat(file.data().entry(0)).hasToString("2014-01-02");
    assertThat(notes(file)).doesNotContain("disagree");
    assertThat(file.data().members())
        .isEqualTo(
            DataReader.read(Fixtures.data("cdisc/pilot_adtte.xpt"), protocol.layout())
                .data()
                .members());
  }

  @Test
  void anArmThatIsNotNamedIsListed() {
    assertThat(
            refusal(
                Samples.bytes("cdisc/pilot_adtte.xpt"),
                "'arms':{'treatment':'Xanomeline High Dose','control':'Placebo'}"))
        .hasMessageContainingAll("\"Xanomeline Low Dose\"", "arms.ignore");
  }

  @Test
  void readsThePlannedArmOfOneEndpoint() {
    DataFile file = read(TABLE, SETTINGS);

    assertThat(file.data().members())
        .extracting(
            m -> m.pair() + " " + m.arm() + " " + m.time() + " " + m.event() + " " + m.covariates())
        .containsExactly("01 CONTROL 20.0 false {sex=F}", "01 TREATMENT 10.0 true {sex=F}");
    assertThat(file.reading().layout()).startsWith("ADaM ADTTE");
  }

  @Test
  void anEventOnTheCutOffDayCountsWhenTheEntryDayDoes() {
    Snapshot cut =
        Snapshot.cut(
            read(TABLE, SETTINGS).data(),
            CalendarTime.of(LocalDate.of(2021, 3, 13)),
            Samples.layout(SETTINGS).scale());

    assertThat(cut.members().filter(Member::event)).hasSize(1);
  }

  @Test
  void theEndpointMustBeChosenAndPresent() {
    assertThat(refusal(TABLE, "")).hasMessageContainingAll("\"OS\", \"PFS\"", "\"endpoint\"");
    assertThat(refusal(TABLE, "'endpoint':'DFS'"))
        .hasMessageContainingAll("\"DFS\"", "\"OS\", \"PFS\"");
  }

  @Test
  void reportsRowsWhereTheTimeAndTheDatesDisagree() {
    assertThat(notes(read(TABLE.replace(",20,", ",25,"), SETTINGS)))
        .contains("\"AVAL\" and the dates disagree in row 3");
    assertThat(notes(read(TABLE, "'endpoint':'OS'")))
        .contains("2 rows (2, 3)", "\"countEntryDay\": true");
  }

  @Test
  void aSlipIsNotHiddenAmongRowsThatCountTheEntryDay() {
    String slip =
        "02,OS,control,control,04MAR2021,17MAR2021,41,0,Death,M\n03,OS,control,control,04MAR2021,17MAR2021,14,0,Death,M";

    assertThat(read(TABLE + slip, "'endpoint':'OS'").reading().warnings())
        .singleElement()
        .asString()
        .contains("\"countEntryDay\": true they agree in all but row 5");
  }

  @Test
  void timesInAnotherUnitAreRefused() {
    String weeks =
        TABLE.replace(",10,", ",1.43,").replace(",20,", ",2.86,")
            + "02,OS,control,control,04MAR2021,17MAR2021,2,0,Death,M";

    assertThat(refusal(weeks, SETTINGS)).hasMessageContainingAll("in weeks", "timeUnit");
    assertThat(notes(read(weeks, SETTINGS + ",'timeUnit':'weeks'"))).doesNotContain("disagree");
    assertThat(refusal(TABLE.replace("SEX", "AVALU").replace(",F\n", ",MONTHS\n"), SETTINGS))
        .hasMessageContainingAll("AVALU", "in months");
  }

  /** 22343 days after 1960-01-01, by R's as.Date. */
  @Test
  void unformattedDatesCountFrom1960() {
    assertThat(read(TABLE.replace("04MAR2021", "22343"), SETTINGS).data().entry(0))
        .hasToString("2021-03-04");
    assertThat(refusal(TABLE.replace("04MAR2021", "44259"), SETTINGS))
        .hasMessageContaining("bare number");
  }

  @Test
  void cnsrKeepsItsStandardMeaning() {
    assertThat(refusal(TABLE.replace(",2,Lost", ",-1,Lost"), SETTINGS))
        .hasMessageContaining("not a CNSR code");
    assertThat(refusal(TABLE, SETTINGS + ",'eventCodes':{'event':1,'censored':0}"))
        .hasMessageContaining("only CNSR 0");
  }
}

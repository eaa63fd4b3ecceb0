package org.pemax.trial.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

class DataIT {
  private static final String HEADER = "pair,member,arm,entry,time,event,site\n";
  private static final String FIRST =
      HEADER
          + """
          1,left,treatment,2020-01-01,100,0,north
          1,right,control,2020-01-01,50,1,north
          2,left,control,2020-02-01,70,0,south
          2,right,treatment,2020-02-01,70,0,south
          """;

  private final MonitoredTrial trial = new MonitoredTrial(Server.shared().newTrial());

  @Test
  void ordinaryChangesNeedNoReasonAndAResendChangesNothing() {
    assertThat(trial.upload(FIRST, "completeThrough=2020-04-10").ok().json().get("added").asInt())
        .isEqualTo(4);
    String later =
        HEADER + "1,left,treatment,2020-01-01,130,1,north\n3,left,control,2020-05-01,9,0,\n";

    JsonNode preview = trial.upload(later, "dryRun=true").ok().json();
    assertThat(trial.status().get("dataVersion").asInt()).isOne();
    JsonNode stored = trial.upload(later, "").ok().json();
    JsonNode again = trial.upload(later, "completeThrough=2020-01-01").ok().json();

    assertThat(counts(preview)).isEqualTo(counts(stored)).containsExactly(1, 1, 0, 0, 3);
    assertThat(stored.at("/changes/extended/0"))
        .hasToString("{\"pair\":\"1\",\"member\":\"left\",\"fields\":[\"time\",\"event\"]}");
    assertThat(List.of(stored.get("members").asInt(), stored.get("events").asInt()))
        .containsExactly(5, 2);
    assertThat(again.get("stored").asBoolean()).isFalse();
    assertThat(again.get("version").asInt()).isEqualTo(2);
    assertThat(again.get("completeThrough").asText()).isEqualTo("2020-04-10");
    assertThat(download("data?version=1")).isEqualTo(FIRST);
    assertThat(download("data")).contains("2020-01-01,130,1,north", "2,right,treatment");
  }

  @Test
  void eachKindOfCorrectionNeedsAReason() {
    trial.upload(FIRST, "").ok();
    Map<String, String> corrections =
        Map.of(
            "1,left,treatment,2020-01-02,100,0,north", "(entry)",
            "1,left,control,2020-01-01,100,0,north", "(arm)",
            "1,left,treatment,2020-01-01,100,0,east", "(site)",
            "1,left,treatment,2020-01-01,99,0,north", "(time)",
            "1,right,control,2020-01-01,51,1,north", "(time)",
            "1,right,control,2020-01-01,50,0,north", "(event)");

    corrections.forEach(
        (row, field) ->
            assertThat(trial.upload(HEADER + row, "reason=+").expect(400).detail())
                .contains("needs a reason", field)
                .doesNotContain("treatment", "control", "north"));

    assertThat(trial.status().get("dataVersion").asInt()).isOne();
  }

  @Test
  void oldValuesStayReadableWithWhoAndWhyForUnblindedRolesAlone() {
    trial.upload(FIRST, "").ok();
    String withdrawal =
        "pair,member,arm,entry,time,event,withdrawn\n2,left,control,2020-02-01,70,0,1\n";
    String correction = "1,left,control,2020-01-01,100,0,0\n";
    trial.upload(withdrawal, "").expect(400);
    assertThat(
            trial.upload(withdrawal.replace("2,left", "9,left"), "reason=x").expect(400).detail())
        .contains("no such member");

    JsonNode report = trial.upload(withdrawal + correction, "reason=%3DConsent").ok().json();

    assertThat(counts(report)).containsExactly(0, 0, 1, 1, 2);
    assertThat(trial.upload(withdrawal + correction, "").ok().json().get("stored").asBoolean())
        .isFalse();
    assertThat(download("data"))
        .contains("1,left,control,2020-01-01,100,0,north")
        .doesNotContain("2,left");
    assertThat(download("data/history?pair=1").lines())
        .hasSize(4)
        .anyMatch(row -> row.contains(",data-manager,,added,1,left,treatment,"))
        .anyMatch(row -> row.contains(",data-manager,'=Consent,corrected,1,left,control,"));
    assertThat(
            trial
                .upload(FIRST, "dryRun=true")
                .ok()
                .json()
                .at("/changes/corrected/1/fields/0")
                .asText())
        .isEqualTo("withdrawn");
    trial.trial().dataManager().get(trial.path("data/history")).expect(403);
    trial.trial().dataManager().get(trial.path("data")).expect(403);
    assertThat(trial.trial().sponsor().get(trial.path("data/versions")).ok().text())
        .doesNotContain("Consent");
    assertThat(StoredChain.of(trial.trial()).actionsOf("auditor"))
        .containsExactly("data.downloaded", "history.downloaded");
  }

  @Test
  void aCorrectedArmDoesNotSlipInAsASecondMember() {
    String header = "pair,arm,entry,time,event,withdrawn\n";
    trial
        .upload(header + "1,treatment,2020-01-01,100,0,0\n2,treatment,2020-01-01,100,0,0\n", "")
        .ok();
    String other = "1,control,2020-01-01,100,0,0\n";

    assertThat(trial.upload(header + other, "reason=Wrong+arm").expect(400).detail())
        .contains("pair \"1\"", "member column");
    trial.upload(header + "1,control,2020-01-09,92,0,0\n", "reason=Arm+and+entry").expect(400);
    trial.upload(HEADER + "1,left,treatment,2020-01-01,100,0,\n", "reason=Named").expect(400);

    Reply replaced =
        trial.upload(header + other + "1,treatment,2020-01-01,100,0,1\n", "reason=Wrong+arm").ok();
    Reply laterEye =
        trial
            .upload(header + "2,control,2020-03-01,40,0,0\n2,treatment,2020-01-01,100,0,0\n", "")
            .ok();
    assertThat(counts(replaced.json())).containsExactly(1, 0, 0, 1, 1);
    assertThat(laterEye.json().get("members").asInt()).isEqualTo(3);
    assertThat(replaced.text() + laterEye.text()).doesNotContain("treatment", "control");
  }

  @Test
  void aSecondEyeThatEntersLaterMayComeAlone() {
    String header = "pair,arm,entry,time,event\n";
    String other = "2,treatment,2020-01-01,100,0\n";
    String later = "1,control,2020-03-01,55,0\n";
    trial.upload(header + "1,treatment,2020-01-01,100,0\n" + other, "").ok();

    trial.upload(header + later + other, "").expect(400);
    trial.upload(header + later, "reason=Wrong+arm").expect(400);
    trial.upload(header + "1,control,2020-03-01,100,0\n", "").expect(400);
    assertThat(counts(trial.upload(header + later, "").ok().json())).containsExactly(1, 0, 0, 0, 2);
  }

  @Test
  void aRespeltIdDoesNotDoubleItsMembers() {
    String padded = FIRST.replaceAll("(?m)^(\\d)", "00$1");
    trial.upload(padded, "").ok();

    assertThat(trial.upload(FIRST, "reason=x").expect(400).detail()).contains("\"1\"", "\"001\"");
    assertThat(
            trial
                .upload(HEADER + "002,Left,control,2020-02-01,80,0,south", "")
                .expect(400)
                .detail())
        .contains("\"Left\"", "\"left\"");
    JsonNode both = trial.upload(padded + FIRST.substring(HEADER.length()), "").ok().json();
    assertThat(counts(both)).containsExactly(4, 0, 0, 0, 0);
  }

  @Test
  void followUpThatEndsInTheFutureIsPointedOut() {
    String slip = FIRST.replace(",100,", ",100000,");

    assertThat(trial.upload(FIRST, "dryRun=true").ok().text()).doesNotContain("future");
    assertThat(trial.upload(slip, "dryRun=true").ok().text()).contains("ends in the future");
  }

  @Test
  void badOptionsAndBadRowsStoreNothing() {
    trial.lock(MonitoredTrial.drsProtocol());
    LocalDate future = LocalDate.now(ZoneOffset.UTC).plusDays(2);

    assertThat(trial.upload(FIRST, "completeThrough=" + future).expect(400).detail())
        .contains("future");
    assertThat(trial.upload(FIRST, "completeThrough=12").expect(400).detail()).contains("a date");
    assertThat(trial.upload(FIRST, "dryrun=true").expect(400).detail()).contains("\"dryRun\"");
    trial.upload(FIRST, "dryRun=perhaps").expect(400);
    assertThat(trial.upload(FIRST + "3,left,control,2020-01-01,-4,0,\n", "").expect(400).detail())
        .contains("6", "time");
    assertThat(trial.upload(Fixtures.data("logrank-example.csv"), "").expect(400).detail())
        .contains("entry");

    assertThat(trial.status().get("dataVersion").asInt()).isZero();
  }

  @Test
  void numericEntriesAndAwkwardNamesComeBackExactly() {
    trial.lock(
        "{\"timeUnit\": \"years\", \"information\": {\"events\": 9}, \"looks\": [{\"cutoff\": 1.5}, {\"after\": 1}]}");
    String rows =
        HEADER
            + "x\\N,\"a\tb\",treatment,0.1,0.30000000000000004,1,\"é \"\"x\"\", \\\"\nx\\N,\\.,control,1.0E-7,2,0,\n";

    // The type that curl gives to --data-binary.
    trial
        .trial()
        .dataManager()
        .with("Content-Type", "application/x-www-form-urlencoded")
        .post(trial.path("data?completeThrough=1.5"), rows.getBytes(UTF_8))
        .ok();
    trial.awaitLooks(1);

    assertThat(download("data").lines()).containsExactlyInAnyOrderElementsOf(rows.lines().toList());
    assertThat(trial.status().at("/nextLook/cutoff").asDouble()).isEqualTo(2.5);
  }

  @Test
  void aSingleMemberCanBeSentAsJson() {
    trial.upload(FIRST, "").ok();
    Map<String, Object> member =
        Map.of(
            "pair",
            "2",
            "member",
            "left",
            "arm",
            "control",
            "entry",
            "2020-02-01",
            "time",
            90,
            "event",
            1);

    JsonNode report = trial.trial().dataManager().post(trial.path("data"), member).ok().json();

    assertThat(counts(report)).containsExactly(0, 1, 0, 0, 3);
    assertThat(download("data")).contains("2,left,control,2020-02-01,90,1,south");
  }

  private String download(String path) {
    return trial.trial().auditor().get(trial.path(path)).ok().text();
  }

  private static List<Integer> counts(JsonNode report) {
    return Stream.of("added", "extended", "corrected", "withdrawn", "missing")
        .map(kind -> report.get(kind).asInt())
        .toList();
  }
}

package org.pemax.trial.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.audit.Canonical;
import org.pemax.ingest.MemberKey;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;

class HistoryTextTest {
  private static final Member MEMBER =
      new Member(
          "7\t",
          "left",
          Arm.TREATMENT,
          CalendarTime.of(LocalDate.of(2020, 1, 2)),
          1e-7,
          true,
          Map.of("b", "\"", "a", "é"));

  /** Recorded digests depend on these bytes. */
  @Test
  void theTextOfAChangeIsFixedAndReadsBack() {
    MemberChange change = added(MEMBER);
    String line = HistoryText.line(change);

    assertThat(line)
        .isEqualTo(
            "7\\t\tleft\tadded\ttreatment\t2020-01-02\t0.0000001\t1\t{\"a\":\"é\",\"b\":\"\\\\\"\"}");
    assertThat(HistoryText.parse(line)).isEqualTo(change);
    assertThatThrownBy(() -> HistoryText.parse(line.replace("treatment", "other")))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aSnapshotsDigestIsTheSha256OfItsCutRows() {
    Member member = new Member("1", "a", Arm.CONTROL, CalendarTime.of(2), 5, true, Map.of());
    Snapshot snapshot =
        Snapshot.cut(Dataset.of(List.of(member)), CalendarTime.of(6), TimeScale.DAYS);

    assertThat(SnapshotText.digest(snapshot))
        .isEqualTo(Canonical.sha256("pemax snapshot 1\n1\ta\tcontrol\t2\t4\t0\t{}\n"));
  }

  @Test
  void eachMembersLatestRowHolds() {
    Member gone = new Member("8", "left", Arm.CONTROL, MEMBER.entry(), 3, false, Map.of());
    Member longer = new Member("7\t", "left", Arm.TREATMENT, MEMBER.entry(), 9, false, Map.of());
    MemberKey key = new MemberKey("8", "left");
    VersionAssembler assembler = new VersionAssembler();
    assembler.add(3, HistoryText.line(new MemberChange(key, ChangeKind.WITHDRAWN, null)));
    assembler.add(2, HistoryText.line(added(longer)));
    assembler.add(1, HistoryText.line(added(MEMBER)));
    assembler.add(1, HistoryText.line(added(gone)));

    DataState state = assembler.build();

    assertThat(state.members().members()).containsExactly(longer);
    assertThat(state.withdrawn()).containsExactly(key);
  }

  private static MemberChange added(Member member) {
    return new MemberChange(
        new MemberKey(member.pair(), member.member()), ChangeKind.ADDED, member);
  }
}

package org.pemax.ingest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.TimeUnit;

/** The usual names of our columns, compared without letter case, spaces or punctuation. */
final class ColumnNames {
  private static final Map<String, Meaning> USUAL = new HashMap<>();

  /** Of several columns with one role, the lowest rank is taken; a tie is refused. */
  record Meaning(Role role, int rank) {}

  static {
    for (Role role : Role.values()) {
      USUAL.put(Names.of(role), new Meaning(role, 0));
    }
    // A column called "endpoint" is as likely to hold the outcome as to name it.
    USUAL.remove("endpoint");
    add(Role.ENDPOINT, 1, "paramcd");
    add(Role.PAIR, 1, "pairid pairno pairnumber litter cluster clusterid matchid matchedset");
    add(Role.PAIR, 2, "id subject subjectid subjid usubjid patient patientid patid ptid");
    add(Role.PAIR, 2, "participant participantid");
    add(Role.MEMBER, 1, "memberid");
    add(Role.ARM, 1, "trt group treatment treat treatmentarm treatmentgroup studyarm rx trtp trta");
    add(Role.ENTRY, 1, "entrydate dateofentry entrytime startdt startdate randdt randdate");
    add(Role.ENTRY, 1, "randomizationdate randomisationdate enrollmentdate enrolmentdate");
    add(Role.END, 1, "enddate exitdate adt");
    add(Role.EVENT, 1, "status fustat eventstatus eventindicator cnsr");
    add(
        Role.EVENT,
        1,
        "censor censored censoring cens iscensored censorflag censorstatus censorind");
    for (String time :
        List.of(
            "time",
            "futime",
            "followup",
            "followuptime",
            "survtime",
            "survivaltime",
            "timetoevent",
            "aval")) {
      USUAL.putIfAbsent(time, new Meaning(Role.TIME, 1));
      for (TimeUnit unit : TimeUnit.values()) {
        add(Role.TIME, 1, time + Names.of(unit) + " " + time + "in" + Names.of(unit));
      }
    }
  }

  private final Set<String> stated = new HashSet<>();
  private final Map<String, Arm> armWords = new LinkedHashMap<>();

  ColumnNames(DataLayout layout) {
    layout.columns().values().forEach(name -> stated.add(key(name)));
    for (Arm arm : Arm.values()) {
      armWords.put(key(layout.arms().label(arm)), arm);
    }
    if (armWords.size() < 2) {
      armWords.clear(); // labels such as A+ and A-, which a column's name cannot tell apart
    }
    armWords.remove("");
    List.of("treatment", "treated", "trt")
        .forEach(word -> armWords.putIfAbsent(word, Arm.TREATMENT));
    List.of("control", "untreated", "ctrl", "ctl")
        .forEach(word -> armWords.putIfAbsent(word, Arm.CONTROL));
  }

  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  static @Nullable Meaning meaning(String name) {
    return USUAL.get(key(name));
  }

  /** Such a column is 1 for censoring in some files and 1 for an event in others. */
  static boolean namesCensoring(String name) {
    return key(name).contains("cens") || key(name).contains("cnsr");
  }

  /** The meaning of a name such as time_control, if it belongs to that arm. */
  @Nullable Meaning meaning(String name, Arm arm) {
    for (String stem : stems(name, arm)) {
      Meaning meaning = USUAL.get(stem);
      if (meaning != null && Role.BY_ARM.contains(meaning.role())) {
        return meaning;
      }
    }
    return null;
  }

  /** What is left of a name's key without a word for the arm at its start or its end. */
  List<String> stems(String name, Arm arm) {
    String key = key(name);
    List<String> stems = new ArrayList<>();
    armWords.forEach(
        (word, named) -> {
          if (named == arm && key.length() > word.length()) {
            if (key.startsWith(word)) {
              stems.add(key.substring(word.length()));
            }
            if (key.endsWith(word)) {
              stems.add(key.substring(0, key.length() - word.length()));
            }
          }
        });
    return stems;
  }

  /** How many different columns of ours the cells name. */
  int countKnown(List<String> cells) {
    Set<String> known = new HashSet<>();
    for (String cell : cells) {
      Meaning meaning = meaning(cell);
      if (!cell.isEmpty() && stated.contains(key(cell))) {
        known.add("stated " + key(cell));
      } else if (meaning != null) {
        known.add(meaning.role().name());
      } else {
        for (Arm arm : Arm.values()) {
          Meaning byArm = meaning(cell, arm);
          if (byArm != null) {
            known.add(byArm.role().setting(arm));
          }
        }
      }
    }
    return known.size();
  }

  private static void add(Role role, int rank, String keys) {
    for (String key : keys.split(" ", -1)) {
      USUAL.put(key, new Meaning(role, rank));
    }
  }
}

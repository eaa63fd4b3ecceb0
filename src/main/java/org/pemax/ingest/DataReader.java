package org.pemax.ingest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.DatasetBuilder;
import org.pemax.stats.data.Member;

/** The one way from a file's bytes to checked members. */
public final class DataReader {
  private static final List<String> OURS =
      List.of("pair", "member", "arm", "entry", "time", "event", "withdrawn");

  private DataReader() {}

  public static DataFile read(Path file, DataLayout layout) {
    try {
      Limits.checkBytes(Files.size(file));
      return read(Files.readAllBytes(file), layout);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  public static DataFile read(byte[] bytes, DataLayout layout) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows =
        format.parse(
            new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8))) {
      DatasetBuilder data = new DatasetBuilder();
      List<MemberKey> withdrawn = new ArrayList<>();
      List<Fault> faults = new ArrayList<>();
      for (CSVRecord row : rows) {
        try {
          Member member = member(row.toMap(), layout);
          if (row.isMapped("withdrawn")
              && List.of("1", "yes", "true").contains(row.get("withdrawn"))) {
            withdrawn.add(new MemberKey(member.pair(), member.member()));
          } else {
            data.add(member);
          }
        } catch (BadInputException | NumberFormatException e) {
          faults.add(new Fault((int) row.getRecordNumber() + 1, null, e.toString(), "Correct it."));
        }
      }
      if (!faults.isEmpty()) {
        throw new BadDataException(faults, false);
      }
      Map<String, String> columns = new LinkedHashMap<>();
      rows.getHeaderNames().stream().filter(OURS::contains).forEach(n -> columns.put(n, n));
      List<String> others = rows.getHeaderNames().stream().filter(n -> !OURS.contains(n)).toList();
      int count = data.size() + withdrawn.size();
      return new DataFile(
          data.build(),
          new Reading(
              "CSV",
              "one row a member",
              count,
              columns,
              others,
              columns.containsKey("member"),
              List.of()),
          withdrawn);
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new BadInputException("The file is not CSV: " + e.getMessage(), e);
    }
  }

  private static Member member(Map<String, String> row, DataLayout layout) {
    String label = row.getOrDefault("arm", "");
    Arm arm = Arm.of(label.equals(layout.arms().treatment()));
    BadInputException.require(label.equals(layout.arms().label(arm)), "Unknown arm.");
    String event = row.getOrDefault("event", "");
    BadInputException.require(event.equals("0") || event.equals("1"), "event must be 0 or 1.");
    String entry = row.get("entry");
    Map<String, String> covariates = new LinkedHashMap<>(row);
    covariates.keySet().removeAll(OURS);
    return new Member(
        row.getOrDefault("pair", ""),
        row.getOrDefault("member", Names.of(arm)),
        arm,
        entry == null ? null : CalendarTime.parse(entry, "entry"),
        Double.parseDouble(row.getOrDefault("time", "")),
        event.equals("1"),
        covariates);
  }
}

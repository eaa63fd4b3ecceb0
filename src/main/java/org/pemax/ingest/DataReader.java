package org.pemax.ingest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.pemax.input.BadInputException;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Dataset;

/**
 * The one way from a file's bytes to checked members. A file is read whole, or refused whole with a
 * {@link BadDataException}.
 */
public final class DataReader {
  private DataReader() {}

  public static DataFile read(Path file, DataLayout layout) {
    try {
      return read(Bytes.of(file), layout);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  public static DataFile read(byte[] bytes, DataLayout layout) {
    return read(Bytes.of(bytes), layout);
  }

  private static DataFile read(Bytes bytes, DataLayout layout) {
    try {
      ColumnNames names = new ColumnNames(layout);
      return read(Formats.recognise(bytes, names, layout), names, layout);
    } catch (IOException | UncheckedIOException e) {
      // The bytes are all at hand, so only their content can be at fault.
      throw BadDataException.damaged("file", e);
    }
  }

  private static DataFile read(Formats.Opener file, ColumnNames names, DataLayout layout)
      throws IOException {
    Findings findings = new Findings();
    Table table = file.open(findings);
    ColumnPlan plan = new ColumnMatcher(table, names, layout, findings).plan();
    Conventions conventions = new Conventions(layout, plan, file, table.pointMayGroup(), findings);
    RowFilter filter = new RowFilter(layout, plan, findings);
    FollowUpCheck followUp = new FollowUpCheck(layout.scale(), plan, findings);
    MemberCollector collector = new MemberCollector(plan, layout.timeUnit(), findings);
    MemberReader.Context context =
        new MemberReader.Context(
            new Values(table, plan, conventions, findings), filter, followUp, collector, findings);
    List<MemberReader> readers =
        plan.members().stream()
            .map(columns -> new MemberReader(columns, plan.header(), layout.eventCodes(), context))
            .toList();

    String[] cells = new String[plan.header().size()];
    int rows = 0;
    // Past the cap on faults the filter still sees each row, so that it can list every label.
    while (table.next(cells)) {
      Limits.checkRows(++rows);
      if (filter.accepts(cells, table.row()) && !findings.full()) {
        followUp.seeUnit(cells);
        readRow(readers, cells, table.row());
      }
    }
    filter.finish();
    context.values().finish();
    followUp.finish(collector.hasEntries());
    Dataset data = collector.finish();
    boolean namesMembers = plan.members().stream().allMatch(columns -> columns.has(Role.MEMBER));
    return new DataFile(
        data,
        new Reading(
            table.format(),
            plan.layout(),
            rows,
            Collections.unmodifiableMap(plan.used()),
            plan.covariates(),
            namesMembers,
            findings.notes()),
        collector.withdrawn());
  }

  /**
   * A row of a pair may lack one member. If it lacks both, reading them reports what is missing.
   */
  private static void readRow(List<MemberReader> readers, String[] cells, int row) {
    boolean bothAbsent =
        readers.size() == 2 && readers.get(0).isAbsent(cells) && readers.get(1).isAbsent(cells);
    for (MemberReader reader : readers) {
      if (bothAbsent || !reader.isAbsent(cells)) {
        reader.read(cells, row);
      }
    }
  }
}

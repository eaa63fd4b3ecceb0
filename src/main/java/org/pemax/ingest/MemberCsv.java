package org.pemax.ingest;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pemax.protocol.DataLayout;
import org.pemax.protocol.EventCodes;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;

/** Writes members as UTF-8 CSV that reads back, under the same layout, to the same bits. */
public final class MemberCsv {
  private MemberCsv() {}

  /** Flushes the stream and leaves it open. */
  public static void write(Dataset data, DataLayout layout, OutputStream to) throws IOException {
    write(data, data.members(), layout, to);
  }

  /** Writes other members, such as a snapshot's, under the columns of {@code data}. */
  public static void write(
      Dataset data, Iterable<Member> members, DataLayout layout, OutputStream to)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(to, StandardCharsets.UTF_8), 1 << 16);
    List<String> covariates = data.covariateNames();
    EventCodes codes = layout.eventCodes();
    String event = codes == null ? "1" : SpreadsheetCell.of(codes.event().get(0));
    String censored = codes == null ? "0" : SpreadsheetCell.of(codes.censored().get(0));
    out.write("pair,member,arm,");
    out.write(data.entries() == Dataset.Entries.NONE ? "time,event" : "entry,time,event");
    for (String name : covariates) {
      out.append(',').append(SpreadsheetCell.of(name));
    }
    out.write('\n');
    for (Member member : members) {
      out.append(SpreadsheetCell.of(member.pair())).append(',');
      out.append(SpreadsheetCell.of(member.member())).append(',');
      out.append(SpreadsheetCell.of(layout.arms().label(member.arm()))).append(',');
      CalendarTime entry = member.entry();
      if (entry != null) {
        out.append(entry.dated() ? entry.toString() : number(entry.value())).append(',');
      }
      out.append(number(member.time())).append(',');
      out.append(member.event() ? event : censored);
      for (String name : covariates) {
        out.append(',').append(SpreadsheetCell.of(member.covariates().getOrDefault(name, "")));
      }
      out.write('\n');
    }
    out.flush();
  }

  /** The shortest digits that give the value back, the same on every JDK. */
  public static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) <= 1e15
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }
}

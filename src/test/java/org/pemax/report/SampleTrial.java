package org.pemax.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.pemax.analysis.FileAnalysis;
import org.pemax.ingest.DataReader;
import org.pemax.protocol.Protocol;
import org.pemax.report.document.Document;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.PooledLook;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.testing.Fixtures;

/** A trial analysed from a file, with its reports. */
record SampleTrial(Protocol protocol, Dataset data, FileAnalysis analysis) {
  static SampleTrial of(String protocolJson, String csv) {
    Protocol protocol = Protocol.parse(protocolJson);
    return of(
        protocol, DataReader.read(csv.getBytes(StandardCharsets.UTF_8), protocol.layout()).data());
  }

  static SampleTrial of(Protocol protocol, Dataset data) {
    return new SampleTrial(protocol, data, FileAnalysis.run(protocol, data));
  }

  static String drs() {
    try {
      return Files.readString(Fixtures.data("drs.csv"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same pooled data, with every member in the other arm. */
  static String swapped(String csv) {
    return csv.replace(",treatment,", ",?,")
        .replace(",control,", ",treatment,")
        .replace(",?,", ",control,");
  }

  ClosedLook last(ArmNames arms) {
    return ClosedReport.lastLook(protocol, data, analysis, arms);
  }

  Document closed(String title) {
    return ClosedReport.ofFile(title, protocol, data, analysis, false);
  }

  Document open(String title) {
    int looks = analysis.looks().size();
    CalendarTime cutoff = analysis.looks().get(looks - 1).result().cutoff();
    return OpenReport.of(
        title, PooledLook.of(protocol, looks, FileAnalysis.snapshot(protocol, data, cutoff), null));
  }
}

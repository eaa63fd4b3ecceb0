package org.pemax.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pemax.analysis.FileAnalysis;
import org.pemax.ingest.DataFile;
import org.pemax.ingest.DataReader;
import org.pemax.ingest.Reading;
import org.pemax.protocol.Protocol;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pemax analyze}: every look of a data file, with no server. */
@Command(
    name = "analyze",
    description = "Run the looks of a protocol on a data file that is taken as complete.",
    footer = {
      "",
      "DATA has one row a member, with pair, arm, time and event, and entry for cut-offs;",
      "or one row a pair; or it is an ADaM ADTTE. It may be CSV, TSV, xlsx, JSON, JSON Lines,",
      "SAS transport, sas7bdat or Dataset-JSON."
    })
final class AnalyzeCommand implements Runnable {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Parameters(paramLabel = "DATA", description = "The trial's data.")
  Path data;

  @Option(
      names = "--protocol",
      paramLabel = "FILE",
      description = "The protocol, as JSON. Default: one final look at all the data.")
  @Nullable Path protocolFile;

  @Mixin ReportFile report = new ReportFile();
  @Mixin Output output = new Output();

  /** A program that reads only the JSON must also learn how the file was understood. */
  record Result(@JsonUnwrapped FileAnalysis analysis, Reading reading) {}

  @Override
  public void run() {
    report.check();
    Protocol protocol = InputFiles.protocol(protocolFile);
    DataFile file = DataReader.read(InputFiles.readable(data), protocol.layout());
    FileAnalysis analysis =
        FileAnalysis.run(protocol, file.data()).noting(file.reading().warnings());
    report.write(data, protocol, file.data(), analysis);
    output.printReading(file.reading());
    output.print(new Result(analysis, file.reading()), new AnalysisText(protocol, analysis)::print);
  }
}

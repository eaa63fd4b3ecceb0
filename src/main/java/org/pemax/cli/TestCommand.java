package org.pemax.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pemax.analysis.FileAnalysis;
import org.pemax.ingest.DataFile;
import org.pemax.ingest.DataReader;
import org.pemax.input.BadInputException;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.method.MethodRequest;
import org.pemax.stats.method.MethodResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pemax test}: one fixed-sample method on a data file. */
@Command(
    name = "test",
    description = "Run one fixed-sample method on a data file.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "These two do the same:",
      "  pemax test trial.csv --method fixed-time --time 1080",
      "  pemax test trial.csv --request request.json",
      "where request.json holds {\"method\": \"fixed-time\", \"time\": 1080}."
    })
final class TestCommand implements Runnable {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Parameters(paramLabel = "DATA", description = "The trial's data.")
  Path data;

  @Option(names = "--request", paramLabel = "FILE", description = "The request, as JSON.")
  @Nullable Path requestFile;

  @Mixin MethodFlags flags = new MethodFlags();

  @Option(
      names = "--protocol",
      paramLabel = "FILE",
      description = "A protocol, for its arms, columns, time unit and endpoint.")
  @Nullable Path protocolFile;

  @Option(
      names = "--cutoff",
      paramLabel = "WHEN",
      description = "Use the data as of this date or calendar time. Default: all follow-up.")
  @Nullable String cutoff;

  @Mixin Output output = new Output();

  @Override
  public void run() {
    MethodRequest request = request();
    Protocol protocol = InputFiles.protocol(protocolFile);
    CalendarTime when = cutoff == null ? null : CalendarTime.parse(cutoff, "--cutoff");
    DataFile file = DataReader.read(InputFiles.readable(data), protocol.layout());
    MethodResult result = request.run(FileAnalysis.snapshot(protocol, file.data(), when));
    output.printReading(file.reading());
    output.print(result, out -> ResultText.print(result.tables(), out));
  }

  private MethodRequest request() {
    if (requestFile == null) {
      return flags.request();
    }
    BadInputException.require(
        flags.isEmpty(), "Give the method and its options in --request or as flags, not both.");
    return MethodRequest.read(InputFiles.json(requestFile, "request"));
  }
}

package org.pemax.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.pemax.ingest.Reading;
import org.pemax.input.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} option that the commands share. */
final class Output {
  @Option(names = "--json", description = "Print only JSON on standard output.")
  boolean json;

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /** Prints the result as JSON if asked, and otherwise lets {@code readable} print it. */
  void print(Object result, Consumer<PrintWriter> readable) {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(Json.writeIndented(result));
    } else {
      readable.accept(out);
    }
  }

  /** Says how a data file was understood. Beside JSON only its notes show, on standard error. */
  void printReading(Reading reading) {
    PrintWriter out = json ? err() : command.commandLine().getOut();
    if (!json) {
      out.println(reading.describe());
    }
    reading.notes().forEach(out::println);
    if (!json) {
      out.println();
    }
    out.flush();
  }

  /** For progress and notes, which must stay out of the JSON. */
  PrintWriter err() {
    return command.commandLine().getErr();
  }
}

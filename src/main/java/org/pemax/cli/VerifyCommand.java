package org.pemax.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.VerifyingKey;
import org.pemax.evidence.bundle.BundleZip;
import org.pemax.evidence.verify.BundleVerifier;
import org.pemax.evidence.verify.Trust;
import org.pemax.evidence.verify.Verification;
import org.pemax.input.BadInputException;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pemax verify}: an auditor's check of a bundle, with no server. */
@Command(
    name = "verify",
    description = "Check an audit bundle and recompute every look in it.",
    footer = {
      "",
      "Exit status: 0 verified; 1 failed, or a result is corrected; 2 unreadable input."
    })
final class VerifyCommand implements Callable<Integer> {
  private static final int LONGEST_KEY_FILE = 1 << 16;
  private static final int MOST_CORRECTIONS_SHOWN = 10;

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Parameters(paramLabel = "BUNDLE", description = "The zip, as the server exported it.")
  Path bundle;

  @Option(
      names = "--public-key",
      paramLabel = "FILE",
      description = "The server's key as PEM, from its operator. Repeat it if the key has changed.")
  List<Path> keys = new ArrayList<>();

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "An earlier checkpoint that you kept, as JSON. May be repeated.")
  List<Path> checkpoints = new ArrayList<>();

  @Mixin Output output = new Output();

  @Override
  public Integer call() {
    Trust trust =
        new Trust(
            keys.stream().map(VerifyCommand::key).toList(),
            checkpoints.stream()
                .map(file -> Checkpoint.read(InputFiles.json(file, "checkpoint")))
                .toList());
    Verification found = verify(trust);
    output.print(found, out -> print(found, out));
    return found.verified() ? PemaxCommand.DONE : PemaxCommand.VERIFICATION_FAILED;
  }

  private Verification verify(Trust trust) {
    try (SeekableByteChannel file = Files.newByteChannel(InputFiles.readable(bundle))) {
      return BundleVerifier.verify(BundleZip.open(file, bundle.toString()), trust);
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("Cannot read " + bundle + ": " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          bundle
              + " needs more memory than Java was given. Raise it, as with PEMAX_JAVA_OPTS=-Xmx4g.",
          e);
    }
  }

  private static VerifyingKey key(Path file) {
    try (InputStream in = Files.newInputStream(InputFiles.readable(file))) {
      // Without its zero bytes, ASCII that PowerShell saved as UTF-16 is ASCII again.
      String pem = new String(in.readNBytes(LONGEST_KEY_FILE), ISO_8859_1).replace("\0", "");
      return VerifyingKey.parse(pem, file.toString());
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static void print(Verification found, PrintWriter out) {
    out.println(found.headline());
    if (found.difference() != null) {
      out.println("First difference: " + found.difference());
    }
    list("Checked in " + found.chain() + ":", found.checked(), out);
    if (!found.looks().isEmpty()) {
      out.println();
      table(found.looks()).print(out);
    }
    for (Verification.ReplayedLook look : found.looks()) {
      List<String> all = look.corrections();
      list(
          "Corrected at look %s (%s in all; --json lists each):".formatted(look.look(), all.size()),
          all.subList(0, Math.min(all.size(), MOST_CORRECTIONS_SHOWN)),
          out);
    }
    list("Not proven:", found.notProven(), out);
  }

  private static TextTable table(List<Verification.ReplayedLook> looks) {
    TextTable table =
        new TextTable(
            List.of(
                "Look",
                "Cut-off",
                "Protocol",
                "Data",
                "Statistic",
                "Boundary",
                "Crossed",
                "Engine",
                "Replay"));
    for (Verification.ReplayedLook look : looks) {
      table.add(
          List.of(
              String.valueOf(look.look()),
              Objects.toString(look.cutoff(), "all data"),
              String.valueOf(look.protocolVersion()),
              String.valueOf(look.dataVersion()),
              Figures.fixed(look.combined(), 3),
              Figures.fixed(look.boundary(), 3),
              look.crossed() ? "yes" : "no",
              look.engineVersion(),
              Names.of(look.agreement()).replace('-', ' ')));
    }
    return table;
  }

  private static void list(String heading, List<String> sentences, PrintWriter out) {
    if (!sentences.isEmpty()) {
      out.println();
      out.println(heading);
      sentences.forEach(sentence -> out.println("- " + sentence));
    }
  }
}

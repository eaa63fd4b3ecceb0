package org.pemax.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code pemax} command: its subcommands, and what each failure exits with. */
@Command(
    name = "pemax",
    version = "pemax 1.0.0",
    description = "Monitors clinical trials with paired survival data.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
final class PemaxCommand {
  static final int DONE = 0;
  static final int VERIFICATION_FAILED = 1;
  private static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 3;

  private PemaxCommand() {}

  private static Map<String, Supplier<Object>> subcommands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("serve", ServeCommand::new);
    commands.put("public-key", PublicKeyCommand::new);

    commands.put("analyze", AnalyzeCommand::new);

    commands.put("boundaries", BoundariesCommand::new);

    commands.put("test", TestCommand::new);

    commands.put("simulate", SimulateCommand::new);
    commands.put("size", SizeCommand::new);

    commands.put("verify", VerifyCommand::new);

    commands.put("backup", BackupCommand::new);
    commands.put("restore", RestoreCommand::new);

    return commands;
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new PemaxCommand());
    Map<String, Supplier<Object>> commands = subcommands();
    // Building every subcommand would slow each start.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(List.of(args[0]));
    }
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    line.setParameterExceptionHandler((fault, given) -> refuse(err, usageFault(fault)));
    line.setExecutionExceptionHandler((fault, command, parsed) -> fail(err, fault));
    if (args.length == 0) {
      line.usage(err);
      return BAD_INPUT;
    }
    int status = line.execute(args);
    out.flush();
    return status;
  }

  private static String usageFault(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    if (fault instanceof UnmatchedArgumentException unmatched) {
      String typed = unmatched.getUnmatched().get(0);
      if (typed.startsWith("-")) {
        List<String> options =
            command.getCommandSpec().options().stream().map(o -> o.longestName()).toList();
        return "Unknown option " + Names.quote(typed) + ". " + Names.suggest(typed, options);
      }
      if (!command.getSubcommands().isEmpty()) {
        return "Unknown command "
            + Names.quote(typed)
            + ". "
            + Names.suggest(typed, command.getSubcommands().keySet());
      }
    }
    // picocli names the Java type.
    String message =
        String.valueOf(fault.getMessage())
            .replaceFirst("is not a double$", "is not a number such as 1080 or 0.5")
            .replaceFirst("is not (an int|a long)$", "is not a whole number, or is too large");
    return message + ". See '" + command.getCommandSpec().qualifiedName() + " --help'.";
  }

  private static int fail(PrintWriter err, Exception fault) {
    if (fault instanceof BadInputException bad) {
      return refuse(err, bad.getMessage());
    }
    err.println("pemax: internal error; please report it with the lines below.");
    fault.printStackTrace(err);
    return INTERNAL_ERROR;
  }

  private static int refuse(PrintWriter err, String message) {
    err.println("pemax: " + message);
    return BAD_INPUT;
  }
}

package org.pemax.platform.postgres;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pemax.input.BadInputException;

/** Runs PostgreSQL's programs, which refuse to run as root. */
final class Programs {
  private static final int NOBODY = 65_534;

  private final Path bin;
  private final List<String> prefix;
  private final int owner;

  private Programs(Path bin, List<String> prefix, int owner) {
    this.bin = bin;
    this.prefix = prefix;
    this.owner = owner;
  }

  /**
   * Under root, prefers a user namespace, in which the files stay root's. Where the kernel allows
   * none, as in many containers, the database folder is given to "nobody".
   */
  static Programs of(Path home, Path folder) throws IOException {
    Path bin = Binaries.unpack(home).resolve("bin");
    Path probe = Files.createTempFile(home, ".owner", "");
    int self = ownerOf(probe);
    Files.delete(probe);
    if (self != 0) {
      return new Programs(bin, List.of(), self);
    }
    int owner = ownerOf(folder);
    if (owner == 0 && succeeds(List.of("unshare", "-U", "true"))) {
      return new Programs(bin, List.of("unshare", "-U"), 0);
    }
    int user = owner == 0 ? NOBODY : owner;
    String asUser = "setpriv --clear-groups --reuid=" + user + " --regid=" + NOBODY;
    Programs programs = new Programs(bin, List.of(asUser.split(" ", -1)), user);
    Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(home);
    permissions.add(PosixFilePermission.OTHERS_EXECUTE);
    Files.setPosixFilePermissions(home, permissions);
    BadInputException.require(
        succeeds(programs.command("postgres", "--version"))
            && succeeds(List.of("chown", "-R", Integer.toString(user), folder.toString())),
        "PostgreSQL does not run as root, and no other user can reach "
            + home
            + ". Run pemax as an ordinary user, or set PEMAX_HOME to a folder such as"
            + " /var/lib/pemax.");
    return programs;
  }

  /** Lets the programs read a private file. */
  void handOver(Path file) throws IOException {
    if (ownerOf(file) != owner) {
      Files.setAttribute(file, "unix:uid", owner);
    }
  }

  /** Runs one to its end; a failure carries what it printed. */
  void run(String program, String... arguments) throws IOException {
    execute(command(program, arguments));
  }

  private List<String> command(String program, String... arguments) {
    List<String> command = new ArrayList<>(prefix);
    command.add(bin.resolve(program).toString());
    command.addAll(List.of(arguments));
    return command;
  }

  private static int ownerOf(Path path) throws IOException {
    return (Integer) Files.getAttribute(path, "unix:uid");
  }

  private static boolean succeeds(List<String> command) {
    try {
      execute(command);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static void execute(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(new File("/")).redirectErrorStream(true);
    // The user's PG* settings are meant for another server, and PEMAX_* holds passwords.
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(output.strip());
    }
  }
}

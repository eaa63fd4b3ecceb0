package org.pemax.backup;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.jspecify.annotations.Nullable;
import org.pemax.platform.Database;
import org.pemax.platform.DatabaseLogin;

/**
 * Runs the server's migrations without the server, and up to any version. Quarkus replaces Flyway's
 * own search for scripts with one that works only once it has started.
 */
final class Migrations implements ResourceProvider {
  private static final String FOLDER = "/db/migration";

  private final List<LoadableResource> scripts = new ArrayList<>();

  Migrations() throws IOException {
    URL known = Objects.requireNonNull(Migrations.class.getResource(FOLDER + "/afterMigrate.sql"));
    if (known.openConnection() instanceof JarURLConnection inJar) {
      try (FileSystem jar = FileSystems.newFileSystem(path(inJar.getJarFileURL()))) {
        readAll(jar.getPath(FOLDER));
      }
    } else {
      readAll(path(known).resolveSibling("."));
    }
  }

  private static Path path(URL file) {
    return Path.of(URI.create(file.toString()));
  }

  private void readAll(Path folder) throws IOException {
    try (var files = Files.newDirectoryStream(folder, "*.sql")) {
      for (Path file : files) {
        scripts.add(new Script(String.valueOf(file.getFileName()), Files.readString(file)));
      }
    }
  }

  /** Versions count from 1 with no gap. */
  int latest() {
    return getResources("V", new String[] {".sql"}).size();
  }

  void run(Database database, int version) {
    DatabaseLogin owner = database.owner();
    Flyway.configure()
        .dataSource(owner.url(), owner.user(), owner.password())
        .resourceProvider(this)
        .javaMigrationClassProvider(List::of)
        .placeholders(Map.of("serverrole", database.serverRoleForGrants()))
        .target(Integer.toString(version))
        .load()
        .migrate();
  }

  @Override
  public @Nullable LoadableResource getResource(String name) {
    return scripts.stream().filter(one -> one.getFilename().equals(name)).findAny().orElse(null);
  }

  @Override
  public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
    return scripts.stream().filter(one -> one.getFilename().startsWith(prefix)).toList();
  }

  private static final class Script extends LoadableResource {
    private final String name;
    private final String text;

    Script(String name, String text) {
      this.name = name;
      this.text = text;
    }

    @Override
    public Reader read() {
      return new StringReader(text);
    }

    @Override
    public String getAbsolutePath() {
      return name;
    }

    @Override
    public String getAbsolutePathOnDisk() {
      return name;
    }

    @Override
    public String getFilename() {
      return name;
    }

    @Override
    public String getRelativePath() {
      return name;
    }
  }
}

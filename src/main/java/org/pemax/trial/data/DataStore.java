package org.pemax.trial.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.pemax.trial.history.DataState;
import org.pemax.trial.history.HistoryText;
import org.pemax.trial.history.TextDigest;
import org.pemax.trial.history.VersionAssembler;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyOperation;
import org.postgresql.copy.CopyOut;
import org.postgresql.copy.PGCopyOutputStream;

/** Moves members in and out of PostgreSQL with COPY. It checks no access and records no sight. */
@ApplicationScoped
@Transactional
public class DataStore {
  private static final String COLUMNS = "pair, member, change, arm, entry, time, event, covariates";
  private static final int BUFFER = 1 << 16;

  private record Loaded(long versionId, String digest, DataState state) {}

  private final Session session;

  /** A run of looks reads one version again and again. Versions never change. */
  private volatile SoftReference<Loaded> lastLoaded = new SoftReference<>(null);

  DataStore(Session session) {
    this.session = session;
  }

  public DataState latest(String trialId) {
    return DataVersion.latest(trialId).map(this::asOf).orElse(DataState.EMPTY);
  }

  public DataState asOf(DataVersion version) {
    Loaded loaded = lastLoaded.get();
    if (loaded != null
        && loaded.versionId() == version.id
        && loaded.digest().equals(version.digest)) {
      return loaded.state();
    }
    VersionAssembler assembler = new VersionAssembler();
    List<DataVersion> all = DataVersion.all(version.trialId);
    for (int number = version.version; number >= 1; number--) {
      DataVersion part = all.get(number - 1);
      TextDigest digest = HistoryText.startDigest();
      lines(
          part,
          line -> {
            digest.addLine(line);
            assembler.add(part.version, line);
          });
      if (!digest.finish().equals(part.digest)) {
        throw new IllegalStateException("The stored rows of a data version fail their digest");
      }
    }
    DataState state = assembler.build();
    lastLoaded = new SoftReference<>(new Loaded(version.id, version.digest, state));
    return state;
  }

  /**
   * Hands over the version's {@link HistoryText} lines, without the header, as they are stored now.
   * The reader must not use the database.
   */
  public void lines(DataVersion version, Consumer<String> reader) {
    String query =
        "copy (select %s from member_change where data_version_id = %s order by position) to stdout"
            .formatted(COLUMNS, version.id);
    session.doWork(
        connection -> {
          CopyOut copy = connection.unwrap(PGConnection.class).getCopyAPI().copyOut(query);
          try {
            read(copy, reader);
          } catch (SQLException e) {
            throw released(copy, e);
          }
        });
  }

  /** Stores the version and its rows. */
  @Transactional(Transactional.TxType.MANDATORY)
  void add(DataVersion version, List<byte[]> lines) {
    version.persistAndFlush();
    String statement = "copy member_change (data_version_id, position, " + COLUMNS + ") from stdin";
    byte[] lead = (version.id + "\t").getBytes(UTF_8);
    session.doWork(
        connection -> {
          CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(statement);
          try (OutputStream rows = new PGCopyOutputStream(copy, BUFFER)) {
            int position = 0;
            for (byte[] line : lines) {
              rows.write(lead);
              rows.write(Integer.toString(++position).getBytes(UTF_8));
              rows.write('\t');
              rows.write(line);
              rows.write('\n');
            }
          } catch (IOException e) {
            throw released(
                copy, e.getCause() instanceof SQLException cause ? cause : new SQLException(e));
          }
        });
  }

  private static void read(CopyOut copy, Consumer<String> reader) throws SQLException {
    try {
      for (byte[] row = copy.readFromCopy(); row != null; row = copy.readFromCopy()) {
        reader.accept(new String(row, 0, row.length - 1, UTF_8));
      }
    } catch (RuntimeException | Error fault) {
      // Cancelling would race with the next statement on this connection.
      while (copy.isActive()) {
        copy.readFromCopy();
      }
      throw fault;
    }
  }

  /** A copy whose connection broke keeps the driver's lock, and a rollback would wait for ever. */
  private static SQLException released(CopyOperation copy, SQLException fault) {
    try {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    } catch (SQLException another) {
      fault.addSuppressed(another);
    }
    return fault;
  }
}

package org.pemax.backup;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.Canonical;
import org.pemax.audit.ChainVerifier;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.VerifyingKey;

/** The audit chains of a database that no server is using. */
record StoredChains(Catalogue database) {

  /** The server's chain and each trial's, so that one with no entries left is a fault. */
  Map<String, ChainVerifier.Result> verify(List<VerifyingKey> keys) throws SQLException {
    Map<String, ChainVerifier.Result> results = new LinkedHashMap<>();
    results.put(Chains.SERVER, verify(Chains.SERVER, keys));
    for (String trial : database.column("select id from trial order by id")) {
      results.put(Chains.ofTrial(trial), verify(Chains.ofTrial(trial), keys));
    }
    return results;
  }

  private ChainVerifier.Result verify(String chain, List<VerifyingKey> keys) throws SQLException {
    ChainVerifier verifier = new ChainVerifier(chain, checkpoints(chain), keys);
    try (PreparedStatement query = select("sequence, hash, entry from audit_entry", chain);
        ResultSet rows = query.executeQuery()) {
      while (rows.next()) {
        verifier.accept(
            new AuditEntry(chain, rows.getLong(1), rows.getString(2), rows.getString(3)));
      }
    }
    return verifier.finish();
  }

  private List<Checkpoint> checkpoints(String chain) throws SQLException {
    List<Checkpoint> checkpoints = new ArrayList<>();
    try (PreparedStatement query =
            select("sequence, hash, at, key_id, signature from checkpoint", chain);
        ResultSet rows = query.executeQuery()) {
      while (rows.next()) {
        checkpoints.add(
            new Checkpoint(
                Checkpoint.FORMAT,
                chain,
                rows.getLong(1),
                rows.getString(2),
                Canonical.time(rows.getObject(3, OffsetDateTime.class).toInstant()),
                rows.getString(4),
                rows.getString(5)));
      }
    }
    return checkpoints;
  }

  private PreparedStatement select(String columnsAndTable, String chain) throws SQLException {
    PreparedStatement query =
        database
            .connection()
            .prepareStatement("select " + columnsAndTable + " where chain = ? order by sequence");
    query.setString(1, chain);
    query.setFetchSize(1000);
    return query;
  }
}

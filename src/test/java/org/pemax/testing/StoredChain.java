package org.pemax.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.ChainVerifier;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.KeyFolder;
import org.pemax.input.Json;

/** An audit chain, read straight from a server's database. */
public record StoredChain(Server server, String name) {
  public static StoredChain of(TestTrial trial) {
    return new StoredChain(trial.server(), Chains.ofTrial(trial.id()));
  }

  public static StoredChain of(Server server) {
    return new StoredChain(server, Chains.SERVER);
  }

  public List<AuditEntry> entries() {
    return rows("chain, sequence, hash, entry as text from audit_entry", AuditEntry.class);
  }

  public List<Checkpoint> checkpoints() {
    return rows(
        "1 as format, chain, sequence, hash, key_id as \"keyId\", signature,"
            + " to_char(at at time zone 'UTC', 'YYYY-MM-DD\"T\"HH24:MI:SS.US\"Z\"') as at"
            + " from checkpoint",
        Checkpoint.class);
  }

  public List<String> actions() {
    return server.sql("select action from audit_entry where chain = ? order by sequence", name);
  }

  public List<String> actionsOf(String actor) {
    return server.sql(
        "select action from audit_entry where chain = ? and actor = ? order by sequence",
        name,
        actor);
  }

  /** The latest entry with that action. */
  public JsonNode last(String action) {
    String query =
        "select entry from audit_entry where chain = ? and action = ? order by sequence desc";
    return Json.parse(server.sql(query, name, action).get(0), "entry");
  }

  /** Checks it against its checkpoints and the keys in the server's home. */
  public ChainVerifier.Result verify() {
    ChainVerifier verifier =
        new ChainVerifier(name, checkpoints(), KeyFolder.in(server.home()).trusted());
    entries().forEach(verifier::accept);
    return verifier.finish();
  }

  private <T> List<T> rows(String columnsAndTable, Class<T> type) {
    String query =
        "select to_json(r) from (select %s where chain = ?) r order by sequence"
            .formatted(columnsAndTable);
    return server.sql(query, name).stream().map(row -> Json.read(row, type)).toList();
  }
}

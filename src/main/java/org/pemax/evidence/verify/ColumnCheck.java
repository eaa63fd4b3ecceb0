package org.pemax.evidence.verify;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.Canonical;
import org.pemax.evidence.bundle.StoredRecords;
import org.pemax.input.Json;
import org.pemax.look.Look;
import org.pemax.look.Signature;
import org.pemax.trial.data.DataVersion;
import org.pemax.trial.plan.ProtocolVersion;

/**
 * Checks the columns that repeat parts of the log. A bundle has no need of them, but searches and
 * pages go by them, so an edit there could hide an entry or misname an author.
 *
 * @param row how to name the row in a message
 */
record ColumnCheck(String row, JsonNode entry) {
  static void of(StoredRecords.Row stored, JsonNode entry) {
    new ColumnCheck(Ledger.place(entry), entry)
        .same("/sequence", stored.entry().sequence())
        .same("/at", Canonical.time(stored.at()))
        .same("/actor", stored.actor())
        .same("/action", stored.action())
        .same("/outcome", stored.outcome())
        .same("/look", stored.look());
  }

  /** The ledger is known to list these very records. */
  static void of(StoredRecords.Records records, Ledger ledger) {
    for (ProtocolVersion one : records.protocols()) {
      new ColumnCheck("protocol version " + one.version, ledger.protocols.get(one.version - 1))
          .same("/new/digest", one.digest)
          .same("/actor", one.savedBy)
          .same("/reason", one.reason);
    }
    for (DataVersion one : records.data()) {
      new ColumnCheck("data version " + one.version, ledger.data.get(one.version - 1))
          .same("/detail/digest", one.digest)
          .same("/detail/fileDigest", one.fileDigest)
          .same(
              "/new",
              Mismatch.guard(
                  "Data version " + one.version + " has been edited", () -> one.view(true)));
    }
    for (Look one : records.looks()) {
      new ColumnCheck("look " + one.number, ledger.looks.get(one.number - 1).entry())
          .same("/new/hash", one.hash)
          .same("/new/protocolVersion", one.protocolVersion)
          .same("/new/dataVersion", one.dataVersion)
          .same("/sequence", one.auditSequence);
    }
    for (Signature one : records.signatures()) {
      new ColumnCheck("signature " + one.number, ledger.signatures.get(one.number - 1))
          .same("/new/hash", one.hash)
          .same("/look", one.look);
    }
  }

  private ColumnCheck same(String pointer, @Nullable Object column) {
    JsonNode logged = entry.at(pointer);
    if (!agrees(logged, column)) {
      throw new Mismatch(
          "The database's row for %s has been edited: it differs from %s in %s of the log."
              .formatted(row, pointer.substring(1).replace('/', '.'), Ledger.place(entry)));
    }
    return this;
  }

  private static boolean agrees(JsonNode logged, @Nullable Object column) {
    if (column == null) {
      return logged.isMissingNode() || logged.isNull();
    }
    // The short ways are for the columns of a million entries.
    if (column instanceof Number number) {
      return logged.isIntegralNumber() && logged.longValue() == number.longValue();
    }
    return column.equals(logged.textValue()) || FileCheck.sameValue(logged, Json.tree(column));
  }
}

package org.pemax.evidence.verify;

import java.util.List;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.VerifyingKey;

/**
 * What the auditor holds apart from the records that are checked. Either list may be empty.
 *
 * @param keys the only accepted signers, if there are any
 */
public record Trust(List<VerifyingKey> keys, List<Checkpoint> checkpoints) {}

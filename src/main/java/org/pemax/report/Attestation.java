package org.pemax.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.Checkpoint;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.look.SignatureView;
import org.pemax.look.record.LookRecord;
import org.pemax.look.record.Recommendation;
import org.pemax.look.record.SignatureRecord;
import org.pemax.report.document.Block;
import org.pemax.report.document.Facts;
import org.pemax.report.document.Section;
import org.pemax.report.summary.Words;

/**
 * Who signed a look, and what ties it to the audit trail.
 *
 * @param checkpoint null only if the stored trail has been damaged
 */
record Attestation(
    LookRecord look, String hash, List<SignatureView> signatures, @Nullable Checkpoint checkpoint) {

  /** A coded report leaves out what the signers wrote, which may name an arm. */
  List<Section> sections(boolean coded) {
    return List.of(signatures(coded), trail());
  }

  private Section signatures(boolean coded) {
    List<Block> blocks = new ArrayList<>();
    if (signatures.stream().noneMatch(signature -> signature.content().recommendation() != null)) {
      blocks.add(Block.paragraph("The chair has not signed a decision on this look."));
    }
    for (SignatureView signature : signatures) {
      SignatureRecord signed = signature.content();
      blocks.add(Block.subheading(title(signature)));
      blocks.add(
          new Facts()
              .add(
                  "Signed by",
                  "%s, as %s (account %s)"
                      .formatted(signed.name(), Names.of(signed.role()), signed.signer()))
              .add("Signed at", Words.moment(signed.signedAt()))
              .add("Meaning", signed.meaning())
              .add(
                  signed.recommendation() == null ? "Comment" : "Rationale",
                  coded && signed.rationale() != null
                      ? "left out of a coded report"
                      : signed.rationale())
              .add("Bound to the look's hash", signed.lookHash()));
    }
    blocks.add(
        Block.note(
            "Signatures are listed as they stood when this copy was made. Nothing else in the report changes."));
    return new Section("signatures", "Signatures", blocks);
  }

  private static String title(SignatureView signature) {
    Recommendation recommendation = signature.content().recommendation();
    Integer successor = signature.supersededBy();
    return "Signature %s: %s%s"
        .formatted(
            signature.content().number(),
            recommendation == null ? "review" : "decision to " + Names.of(recommendation),
            successor == null ? "" : " (superseded by signature " + successor + ")");
  }

  private Section trail() {
    Facts facts =
        new Facts()
            .add("Recorded", Words.moment(look.recordedAt()) + " by " + look.recordedBy())
            .add("Unplanned look", look.unplanned() ? "yes" : null)
            .add(
                "Members revised since the last look",
                look.previous() == null ? null : look.changedMembers())
            .add("Hash of the look", hash)
            .add("Digest of the snapshot", look.snapshotDigest())
            .add("Digest of the protocol", look.protocolDigest());
    String title = "Audit checkpoint";
    if (checkpoint == null) {
      String missing =
          "This look's checkpoint is missing from the database. Ask an auditor to verify the audit trail.";
      return new Section("checkpoint", title, facts, Block.notice("Warning", List.of(missing)));
    }
    return new Section(
        "checkpoint",
        title,
        facts,
        Block.together(
            Block.paragraph(
                "The server signed this checkpoint when it recorded the look. Keep it: with it, pemax"
                    + " verify shows whether the audit trail up to this look was later cut short or"
                    + " rewritten."),
            Block.verbatim(Json.writeIndented(checkpoint))));
  }
}

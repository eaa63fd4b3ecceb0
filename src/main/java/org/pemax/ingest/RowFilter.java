package org.pemax.ingest;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Arm;

/** Picks the rows of the protocol's endpoint and arms, and accounts for all others. */
final class RowFilter {
  private static final int MOST_LABELS = 21;

  private final DataLayout layout;
  private final ColumnPlan plan;
  private final Findings findings;
  private final int armColumn;
  private final int endpointColumn;
  private final Labels<Optional<Arm>> arms;
  private final Set<String> unknownArms = new TreeSet<>();
  private boolean anyArmKnown;
  private final Set<String> ignoredArms = new TreeSet<>();
  private final Set<String> endpoints = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  RowFilter(DataLayout layout, ColumnPlan plan, Findings findings) {
    this.layout = layout;
    this.plan = plan;
    this.findings = findings;
    armColumn = plan.members().get(0).of(Role.ARM);
    endpointColumn = plan.members().get(0).of(Role.ENDPOINT);
    arms =
        new Labels<Optional<Arm>>()
            .with(List.of(layout.arms().treatment()), Optional.of(Arm.TREATMENT))
            .with(List.of(layout.arms().control()), Optional.of(Arm.CONTROL))
            .with(layout.arms().ignore(), Optional.empty());
  }

  /** Whether the row is to be read. */
  boolean accepts(String[] cells, int row) {
    if (endpointColumn >= 0 && !isOurEndpoint(cells[endpointColumn], row)) {
      return false;
    }
    if (armColumn < 0) {
      return true;
    }
    String label = cells[armColumn];
    Optional<Arm> arm = arms.find(label);
    anyArmKnown |= arm != null;
    if (arm == null && !Cells.isMissing(label)) {
      remember(unknownArms, label);
    } else if (arm != null && arm.isEmpty()) {
      remember(ignoredArms, label);
      return false;
    }
    return true;
  }

  Arm arm(String cell) throws BadCellException {
    Optional<Arm> arm = arms.find(cell);
    if (arm == null) {
      throw new BadCellException(
          Names.quote(cell) + " is not an arm of the protocol.",
          "Write %s or %s."
              .formatted(
                  Names.quote(layout.arms().treatment()), Names.quote(layout.arms().control())));
    }
    return arm.orElseThrow();
  }

  void finish() {
    String endpoint = layout.endpoint();
    if (endpointColumn >= 0 && !endpoints.isEmpty()) {
      if (endpoint == null ? endpoints.size() > 1 : !endpoints.contains(endpoint.strip())) {
        // Thrown alone: every other fault may follow from this one.
        throw new BadDataException(
            new Fault(
                null,
                plan.header().get(endpointColumn),
                (endpoint == null
                        ? "The file holds several endpoints: "
                        : "No row has the endpoint " + Names.quote(endpoint) + "; the file holds ")
                    + Findings.list(endpoints)
                    + ".",
                "Set \"endpoint\" in the protocol to one of them."));
      }
      findings.note(
          "The endpoint is "
              + Names.quote(endpoint == null ? endpoints.iterator().next() : endpoint)
              + (endpoints.size() > 1 ? "; rows of the others were left out." : "."));
    } else if (endpoint != null) {
      findings.note(
          "The file has no PARAMCD column, so every row was taken as "
              + Names.quote(endpoint)
              + ".");
    }
    if (!unknownArms.isEmpty()) {
      Fault labels =
          new Fault(
              null,
              plan.header().get(armColumn),
              "The protocol does not name these arms: " + Findings.list(unknownArms) + ".",
              "Give the file's labels under \"arms\" in the protocol, as \"treatment\" and \"control\"; list any to leave out under arms.ignore.");
      if (findings.full() && !anyArmKnown) {
        throw new BadDataException(labels); // the protocol is at fault, not each row
      }
      findings.summary(labels);
    }
    if (!ignoredArms.isEmpty()) {
      findings.note(
          "Rows of " + Findings.list(ignoredArms) + " were left out, as arms.ignore says.");
    }
  }

  private boolean isOurEndpoint(String code, int row) {
    if (code.isEmpty()) {
      findings.fault(
          new Fault(
              row, plan.header().get(endpointColumn), "The endpoint is missing.", "Fill it in."));
      return false;
    }
    String wanted = layout.endpoint();
    boolean ours = wanted == null || wanted.strip().equalsIgnoreCase(code);
    if (endpoints.size() < MOST_LABELS || (ours && wanted != null)) {
      endpoints.add(code);
    }
    return ours;
  }

  private static void remember(Set<String> labels, String label) {
    if (labels.size() < MOST_LABELS) {
      labels.add(label);
    }
  }
}

package org.pemax.ingest;

/** A cell that cannot be read; whoever catches it knows the row and the column. */
final class BadCellException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final String remedy;

  BadCellException(String problem, String remedy) {
    super(problem, null, false, false);
    this.problem = problem;
    this.remedy = remedy;
  }

  Fault at(int row, String column) {
    return new Fault(row, column, problem, remedy);
  }
}

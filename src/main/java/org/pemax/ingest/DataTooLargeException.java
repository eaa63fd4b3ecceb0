package org.pemax.ingest;

/** A data file past one of the {@link Limits} on its size. */
public final class DataTooLargeException extends BadDataException {
  private static final long serialVersionUID = 1L;

  public DataTooLargeException(String problem, String remedy) {
    super(problem, remedy);
  }
}

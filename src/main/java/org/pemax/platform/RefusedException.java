package org.pemax.platform;

/** A well-formed request that the server will not carry out. The message is shown as it is. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  private RefusedException(int status, String message) {
    super(message);
    this.status = status;
  }

  public static RefusedException unauthenticated(String message) {
    return new RefusedException(401, message);
  }

  public static RefusedException forbidden(String message) {
    return new RefusedException(403, message);
  }

  public static RefusedException notFound(String message) {
    return new RefusedException(404, message);
  }

  /** The state of things does not allow it now. */
  public static RefusedException conflict(String message) {
    return new RefusedException(409, message);
  }

  public static RefusedException tooLarge(String message) {
    return new RefusedException(413, message);
  }

  public static RefusedException tooMany(String message) {
    return new RefusedException(429, message);
  }

  /** Something that the server depends on is out of order. */
  public static RefusedException unavailable(String message) {
    return new RefusedException(503, message);
  }

  public int status() {
    return status;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}

package utsrunner.values;

/** What the SDK raised or the spec threw, as opposed to a mistake in the adapter. */
public final class Raised extends RuntimeException {
  public static final int CODE = 1;
  private static final long serialVersionUID = 1L;

  private final transient Object error;

  public Raised(Object error, String message) {
    super(message, null, false, false);
    this.error = error;
  }

  public Object error() {
    return error;
  }
}

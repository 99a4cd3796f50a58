package utsrunner.values;

/** Ends the test with one of the protocol's error codes. A spec can never catch it. */
public final class Fault extends RuntimeException {
  public static final int FAILED = 2;
  public static final int INVALID = 3;
  public static final int UNSUPPORTED = 4;
  public static final int CRASHED = 5;
  public static final int NO_SUCH_METHOD = -32601;
  public static final int ADAPTER_ERROR = -32603;
  private static final long serialVersionUID = 1L;

  private final int code;

  public Fault(int code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  public int code() {
    return code;
  }
}

package utsrunner.sdk;

import io.ably.lib.types.AblyException;
import io.ably.lib.types.ErrorInfo;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import utsrunner.values.Fault;
import utsrunner.values.Raised;

/** Tells an error that the SDK means from an exception that Java itself raised inside it. */
public final class Crashes {
  private static final List<Class<?>> KINDS =
      List.of(
          NullPointerException.class,
          ClassCastException.class,
          IndexOutOfBoundsException.class,
          ArithmeticException.class,
          ArrayStoreException.class,
          NegativeArraySizeException.class,
          IllegalMonitorStateException.class,
          ConcurrentModificationException.class,
          NoSuchElementException.class,
          Error.class);

  /**
   * The SDK turns any exception into an ErrorInfo, which has no cause. This has the crash behind
   * each such ErrorInfo, or behind the very string that is its message.
   */
  private static final Map<Object, Throwable> ORIGINS = new IdentityHashMap<>();

  private Crashes() {}

  /** The agent calls this as the SDK makes an ErrorInfo of an exception. */
  public static void converted(Object errorInfo, Throwable cause) {
    Throwable crash = crashIn(cause);
    if (crash != null) {
      ORIGINS.put(errorInfo, crash);
    }
  }

  /** The agent calls this as the SDK makes an AblyException. */
  public static void wrapped(Throwable exception) {
    converted(((AblyException) exception).errorInfo, exception);
  }

  /** The agent calls this in place of {@code getMessage}, the SDK's other way to wrap one. */
  public static String getMessage(Throwable exception) {
    String message = exception.getMessage();
    Throwable crash = crashIn(exception);
    if (crash != null && message != null) {
      ORIGINS.put(message, crash);
    }
    return message;
  }

  public static String getMessage(Exception exception) {
    return getMessage((Throwable) exception);
  }

  static void forget() {
    ORIGINS.clear();
  }

  /** The exception, and the first place in the SDK that it came through. */
  public static String describe(Throwable error) {
    StackTraceElement[] frames = error.getStackTrace();
    return Arrays.stream(frames)
        .filter(frame -> frame.getClassName().startsWith("io.ably."))
        .findFirst()
        .or(() -> Arrays.stream(frames).findFirst())
        .map(frame -> error + " at " + frame)
        .orElse(error.toString());
  }

  /** What the spec is told of an exception from the SDK. */
  static RuntimeException thrown(Throwable error) {
    if (error instanceof AblyException exception && exception.errorInfo != null) {
      return reported(exception.errorInfo);
    }
    Throwable crash = crashIn(error);
    return crash == null ? new Raised(error, error.toString()) : crashed(crash);
  }

  /** What the spec is told of an error that the SDK gave to a callback. */
  static RuntimeException reported(ErrorInfo error) {
    if (error == null) {
      return new Fault(Fault.FAILED, "the SDK reported a failure with no ErrorInfo");
    }
    Throwable crash = ORIGINS.getOrDefault(error, ORIGINS.get(error.message));
    return crash == null
        ? new Raised(error, error.message + " (code " + error.code + ")")
        : crashed(crash);
  }

  private static Fault crashed(Throwable crash) {
    return new Fault(Fault.CRASHED, describe(crash));
  }

  private static Throwable crashIn(Throwable error) {
    for (Throwable each = error; each != null; each = each.getCause()) {
      for (Class<?> kind : KINDS) {
        if (kind.isInstance(each)) {
          return each;
        }
      }
      if (each instanceof AblyException exception && ORIGINS.containsKey(exception.errorInfo)) {
        return ORIGINS.get(exception.errorInfo);
      }
    }
    return null;
  }
}

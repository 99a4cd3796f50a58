package utsrunner.sdk;

import java.util.Locale;
import java.util.function.BiConsumer;
import utsrunner.values.Symbol;

/** Copies the SDK's log for a trace, whatever the client's own level and handler are. */
public final class SdkLog {
  private static BiConsumer<String, String> listener;

  private SdkLog() {}

  /** The listener takes a level's name and a line. Null ends the copying. */
  public static void copyTo(BiConsumer<String, String> next) {
    listener = next;
  }

  /** The agent calls this for each line, before the SDK filters it. */
  public static void print(int severity, String tag, String message, Throwable cause) {
    if (listener != null && LogLevels.name(severity) instanceof Symbol level) {
      listener.accept(level.name().toLowerCase(Locale.ROOT), line(message, cause));
    }
  }

  /** The SDK logs a message and an exception, where a spec knows only one text. */
  static String line(Object message, Object cause) {
    return cause == null ? String.valueOf(message) : message + ": " + cause;
  }
}

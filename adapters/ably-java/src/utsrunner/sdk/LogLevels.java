package utsrunner.sdk;

import io.ably.lib.util.Log;
import java.util.Locale;
import java.util.Map;
import utsrunner.values.Symbol;

/** The SDK's log levels are numbers. */
final class LogLevels {
  private static final Map<String, Integer> NUMBERS =
      Map.of(
          "NONE", Log.NONE,
          "ERROR", Log.ERROR,
          "WARN", Log.WARN,
          "INFO", Log.INFO,
          "DEBUG", Log.DEBUG,
          "VERBOSE", Log.VERBOSE);

  private LogLevels() {}

  static Object name(Object number) {
    for (var each : NUMBERS.entrySet()) {
      if (each.getValue().equals(number)) {
        return new Symbol("LogLevel", each.getKey());
      }
    }
    return number;
  }

  static Object number(Object level) {
    String name = level instanceof Symbol symbol ? symbol.name() : level.toString();
    Integer number = NUMBERS.get(name.toUpperCase(Locale.ROOT));
    return number == null ? level : (Object) number.longValue();
  }
}

package utsrunner.sdk;

import java.util.List;
import utsrunner.values.Fault;
import utsrunner.values.Fields;
import utsrunner.values.SpecFunction;
import utsrunner.values.Symbol;

/** A value does not fit a Java type. Another overload may take it. */
final class Mismatch extends Exception {
  private static final long serialVersionUID = 1L;

  Mismatch(Object value, Class<?> type) {
    super(kind(value) + " cannot be a " + type.getSimpleName(), null, false, false);
  }

  /** A call that would not compile is no error that a spec may expect. */
  Fault asFault(String member) {
    return new Fault(Fault.FAILED, "the SDK's " + member + " does not take this: " + getMessage());
  }

  static String kind(Object value) {
    if (value instanceof Fields map) {
      return map.type() == null ? "map" : map.type();
    } else if (value instanceof Symbol symbol) {
      return symbol.name();
    } else if (value instanceof List<?>) {
      return "list";
    } else if (value instanceof SpecFunction) {
      return "function";
    }
    return value == null ? "null" : TypeNames.of(value);
  }
}

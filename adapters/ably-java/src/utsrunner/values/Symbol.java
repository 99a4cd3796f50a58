package utsrunner.values;

import java.util.Locale;

/**
 * A member of one of the features spec's enums. Only the name is always there: the text is its
 * spelling, if the spec wrote it as a string.
 */
public record Symbol(String type, String name, Long code, String text) {
  public Symbol(String type, String name) {
    this(type, name, null, null);
  }

  /** How it is written where the SDK takes a string. Only HTTP's verbs are in upper case. */
  public String spelling() {
    if (text != null) {
      return text;
    }
    return "AuthMethod".equals(type)
        ? name.toUpperCase(Locale.ROOT)
        : name.toLowerCase(Locale.ROOT);
  }
}

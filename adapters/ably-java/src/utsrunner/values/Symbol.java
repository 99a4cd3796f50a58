package utsrunner.values;

/** A member of one of the features spec's enums. The type and the wire code may be null. */
public record Symbol(String type, String name, Long code) {
  public Symbol(String type, String name) {
    this(type, name, null);
  }
}

package utsrunner.values;

/** An object whose class does not say which of the features spec's types it is. */
public record Typed(String type, Object object) {}

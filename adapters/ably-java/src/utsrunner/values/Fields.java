package utsrunner.values;

import java.util.Map;

/** A map of the spec. The type, if it is not null, is one of the features spec's. */
public record Fields(String type, Map<String, Object> entries) {
  public Object get(String name) {
    return entries.get(name);
  }
}

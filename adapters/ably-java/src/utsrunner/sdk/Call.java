package utsrunner.sdk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A call by the spec. The arguments are in the IDL's order. */
public record Call(String member, List<Object> args) {
  /** Leaves out the nulls at the end, which stand for arguments that were not given. */
  public Call {
    args = new ArrayList<>(args);
    while (!args.isEmpty() && args.get(args.size() - 1) == null) {
      args.remove(args.size() - 1);
    }
  }

  static Call of(String member, Object... args) {
    return new Call(member, Arrays.asList(args));
  }

  Object arg(int index) {
    return index < args.size() ? args.get(index) : null;
  }

  Call named(String other) {
    return new Call(other, args);
  }
}

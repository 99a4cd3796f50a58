package utsrunner.values;

import java.util.List;

/** A function of the spec. The same function is always the same object. */
public interface SpecFunction {
  /** Gives a {@link Promise} if the spec had to wait. Throws {@link Raised} if the spec throws. */
  Object call(List<Object> args);

  /** Fails the test, from a callback: the SDK would swallow an exception there. */
  void fail(String message);
}

package utsrunner.sdk;

import io.ably.lib.realtime.CompletionListener;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import utsrunner.values.Fault;
import utsrunner.values.Promise;

/** Picks the overload that takes a call's arguments, as the compiler would, and calls it. */
final class Overloads {
  /** One that reports its completion, then the shortest, the most exact and the newest. */
  private static final Comparator<Executable> PREFERENCE =
      Comparator.<Executable, Boolean>comparing(code -> !completes(code))
          .thenComparing(Executable::getParameterCount)
          .thenComparing(
              code -> Arrays.asList(code.getGenericParameterTypes()).contains(Object.class))
          .thenComparing(code -> code.isAnnotationPresent(Deprecated.class));

  private Overloads() {}

  /** Gives a {@link Promise} if the method takes a {@link CompletionListener}. */
  static Object call(Object target, Call call) {
    return choose(
        target.getClass(), target, Reflect.methods(target.getClass(), call.member()), call);
  }

  /** Never passes a {@link CompletionListener}. */
  static Object callWithoutListener(Object target, Call call) {
    var methods = Reflect.methods(target.getClass(), call.member()).stream();
    return choose(target.getClass(), target, methods.filter(it -> !completes(it)).toList(), call);
  }

  static Object callStatic(Class<?> type, Call call) {
    var methods = Reflect.methods(type, call.member()).stream();
    return choose(
        type, null, methods.filter(it -> Modifier.isStatic(it.getModifiers())).toList(), call);
  }

  static Object construct(Class<?> type, Call call) {
    var constructors = Arrays.stream(type.getConstructors());
    return choose(
        type, null, constructors.sorted(Comparator.comparing(Object::toString)).toList(), call);
  }

  private static Object choose(
      Class<?> type, Object target, List<? extends Executable> overloads, Call call) {
    String name = TypeNames.ofClass(type) + "." + call.member();
    if (overloads.isEmpty()) {
      throw new Fault(Fault.FAILED, "the SDK has no method " + name);
    }
    List<Executable> candidates = new ArrayList<>(overloads);
    candidates.sort(PREFERENCE);
    for (Executable code : candidates) {
      Object[] args = fit(type, code, call);
      if (args != null && completes(code)) {
        Promise completion = new Promise();
        args[args.length - 1] = Listeners.completing(completion);
        Reflect.invoke(code, target, args);
        return completion;
      } else if (args != null) {
        return Reflect.invoke(code, target, args);
      }
    }
    String given = call.args().stream().map(Mismatch::kind).collect(Collectors.joining(", "));
    throw new Fault(Fault.FAILED, "the SDK has no overload " + name + "(" + given + ")");
  }

  /** Null if the arguments do not fit. Those that are not given are null, or an empty varargs. */
  private static Object[] fit(Class<?> owner, Executable code, Call call) {
    Type[] types = code.getGenericParameterTypes();
    int count = types.length - (completes(code) ? 1 : 0);
    if (call.args().size() > count) {
      return null;
    }
    Object[] args = new Object[types.length];
    try {
      for (int i = 0; i < count; i++) {
        args[i] = ToSdk.convert(call.arg(i), Reflect.resolve(types[i], owner));
      }
    } catch (Mismatch e) {
      return null;
    }
    if (code.isVarArgs() && args[count - 1] == null) {
      args[count - 1] = Array.newInstance(Reflect.raw(types[count - 1]).getComponentType(), 0);
    }
    return args;
  }

  private static boolean completes(Executable code) {
    int count = code.getParameterCount();
    return count > 0 && code.getParameterTypes()[count - 1] == CompletionListener.class;
  }
}

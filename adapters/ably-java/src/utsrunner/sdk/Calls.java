package utsrunner.sdk;

import io.ably.lib.util.Log;
import java.util.List;
import java.util.Set;
import utsrunner.values.Fault;
import utsrunner.values.Fields;
import utsrunner.values.SpecFunction;

/** The spec's calls: by the tables of {@link MethodIdioms}, or else by the same name. */
public final class Calls {
  /** These take an optional event before the listener, which the SDK wants left out. */
  private static final Set<String> LISTENING =
      Set.of("on", "once", "off", "subscribe", "unsubscribe");

  private Calls() {}

  /** Forgets the last test. */
  public static void begin() {
    Listeners.forget();
    Crashes.forget();
    // The SDK keeps these in static fields, for all its clients.
    Log.setHandler(null);
    Log.setLevel(0);
  }

  public static boolean canCall(Object target, String member) {
    return TypeNames.lookUp(MethodIdioms.METHODS, TypeNames.of(target), member) != null
        || !Reflect.methods(target.getClass(), member).isEmpty();
  }

  public static boolean canCallStatic(String type, String member) {
    Class<?> owner = TypeNames.classOf(type);
    return MethodIdioms.STATICS.containsKey(type.isEmpty() ? member : type + "." + member)
        || owner != null && !Reflect.methods(owner, member).isEmpty();
  }

  public static Object call(Object target, Call given) {
    String type = TypeNames.of(target);
    List<Object> args = given.args();
    boolean noEvent = LISTENING.contains(given.member()) && args.size() > 1 && args.get(0) == null;
    Call call = noEvent ? new Call(given.member(), args.subList(1, args.size())) : given;
    var idiom = TypeNames.lookUp(MethodIdioms.METHODS, type, call.member());
    if (idiom != null) {
      return idiom.apply(Members.unwrap(target), call);
    }
    if (Reflect.fields(target.getClass()).containsKey(call.member())
        && FromSdk.plain(Members.get(target, call.member())) instanceof SpecFunction callback) {
      return callback.call(args);
    }
    return Overloads.call(target, call);
  }

  /** The type is null for a free function. */
  public static Object callStatic(String type, Call call) {
    String name = type == null ? call.member() : type + "." + call.member();
    if (MethodIdioms.STATICS.containsKey(name)) {
      return MethodIdioms.STATICS.get(name).apply(call);
    }
    Class<?> owner = type == null ? null : TypeNames.classOf(type);
    if (owner == null) {
      throw new Fault(Fault.FAILED, "the SDK has no function " + name);
    }
    return call.member().equals("new")
        ? Overloads.construct(owner, call)
        : Overloads.callStatic(owner, call);
  }

  /** Null for a record that the SDK takes as plain data. */
  public static Object construct(String type, Call call) {
    if (call.arg(0) instanceof Fields map && type.equals(map.type())) {
      Class<?> record = TypeNames.classOf(type);
      return record != null && Records.canBuild(record) ? Records.build(record, map) : null;
    }
    return callStatic(type, call);
  }
}

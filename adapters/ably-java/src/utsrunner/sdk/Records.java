package utsrunner.sdk;

import io.ably.lib.push.PushBase;
import io.ably.lib.types.AblyException;
import io.ably.lib.types.ErrorInfo;
import io.ably.lib.types.Message;
import io.ably.lib.util.Crypto;
import java.util.Map;
import java.util.function.Function;
import utsrunner.values.Fault;
import utsrunner.values.Fields;

/** Builds the SDK's data objects from the spec's maps. */
final class Records {
  /** Classes that have no constructor without parameters. */
  private static final Map<Class<?>, Function<Fields, Object>> FACTORIES =
      Map.of(
          Crypto.CipherParams.class, Records::cipherParams,
          PushBase.ChannelSubscription.class, Records::subscription,
          Message.Batch.class, Records::batch);

  private Records() {}

  static boolean canBuild(Class<?> type) {
    return FACTORIES.containsKey(type) || hasPlainConstructor(type);
  }

  /** Null if the class cannot be made from its fields. */
  static Object build(Class<?> type, Fields map) {
    if (FACTORIES.containsKey(type)) {
      return FACTORIES.get(type).apply(map);
    }
    if (type == ErrorInfo.class && map.get("errorInfo") != null) {
      // The features spec has one type for the SDK's AblyException and the ErrorInfo in it.
      return AblyException.fromErrorInfo(ToSdk.as(ErrorInfo.class, map.get("errorInfo"))).errorInfo;
    }
    Class<?> named = map.type() == null ? null : TypeNames.classOf(map.type());
    Class<?> actual = named != null && type.isAssignableFrom(named) ? named : type;
    if (!hasPlainConstructor(actual)) {
      return null;
    }
    Object record = Reflect.sdk(() -> actual.getConstructor().newInstance());
    Endpoints.respell(actual, map)
        .forEach(
            (name, value) -> {
              if (value != null) {
                Members.set(record, name, value);
              }
            });
    return record;
  }

  static Object copy(Object record) {
    return Reflect.sdk(
        () -> {
          Object copy = record.getClass().getConstructor().newInstance();
          for (var field : Reflect.fields(record.getClass()).values()) {
            field.set(copy, field.get(record));
          }
          return copy;
        });
  }

  private static boolean hasPlainConstructor(Class<?> type) {
    for (var each : type.getConstructors()) {
      if (each.getParameterCount() == 0) {
        return true;
      }
    }
    return false;
  }

  private static Object cipherParams(Fields map) {
    Object mode = map.get("mode");
    if (mode != null && !ToSdk.as(String.class, mode).equalsIgnoreCase("cbc")) {
      throw new Fault(Fault.UNSUPPORTED, "ably-java lacks CipherParams.mode: it has only CBC");
    }
    Object algorithm = map.get("algorithm");
    Object key = map.get("key");
    Call call =
        algorithm == null && map.get("iv") == null
            ? Call.of("getDefaultParams", key)
            : Call.of(
                "getParams", algorithm, key == null ? map.get("keyLength") : key, map.get("iv"));
    Object params = Overloads.callStatic(Crypto.class, call);
    if (map.get("keyLength") instanceof Long length
        && length != ((Number) Members.get(params, "keyLength")).longValue()) {
      String reason = "it takes a key or a length, and never both";
      throw new Fault(Fault.UNSUPPORTED, "ably-java lacks CipherParams.keyLength: " + reason);
    }
    return params;
  }

  private static Object subscription(Fields map) {
    return Overloads.callStatic(PushBase.ChannelSubscription.class, Call.of("fromJsonObject", map));
  }

  private static Object batch(Fields map) {
    return Overloads.construct(
        Message.Batch.class, Call.of("new", map.get("channels"), map.get("messages")));
  }
}

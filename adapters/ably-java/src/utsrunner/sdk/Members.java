package utsrunner.sdk;

import io.ably.lib.types.ErrorInfo;
import io.ably.lib.types.ReadOnlyMap;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import utsrunner.values.Fault;
import utsrunner.values.Fields;
import utsrunner.values.Typed;

/** Reads and writes fields: by the tables of {@link FieldIdioms}, or else by the same name. */
public final class Members {
  private Members() {}

  public static boolean canRead(Object target, String member) {
    return reader(target, member) != null;
  }

  /** Null if the SDK has no class for the type. */
  public static Boolean canSet(String type, String member) {
    Class<?> record = TypeNames.classOf(type);
    if (record == null) {
      return null;
    }
    return Reflect.fields(record).containsKey(member)
        || TypeNames.lookUp(FieldIdioms.READERS, type, member) != null
        || TypeNames.lookUp(FieldIdioms.WRITERS, type, member) != null;
  }

  public static Object get(Object target, String member) {
    Object value = reader(target, member).apply(unwrap(target));
    boolean unset = value instanceof Number number && number.longValue() == 0;
    return unset && FieldIdioms.ZERO_IS_UNSET.contains(member) ? null : value;
  }

  public static Object set(Object target, String member, Object value) {
    String type = TypeNames.of(target);
    var idiom = TypeNames.lookUp(FieldIdioms.WRITERS, type, member);
    if (idiom == null) {
      assign(target, member, value);
    } else {
      idiom.accept(target, value);
    }
    return null;
  }

  /** The fields of a data object, the items of a collection, or null. */
  public static Object contents(Object target) {
    if (target instanceof ReadOnlyMap<?, ?> collection) {
      return collection.values();
    }
    if (unwrap(target) instanceof Map<?, ?> headers) {
      return headers;
    }
    if (target instanceof Throwable error) {
      return new Fields("Error", Map.of("message", String.valueOf(error.getMessage())));
    }
    if (!FieldIdioms.isData(target)) {
      return null;
    }
    Map<String, Object> entries = new LinkedHashMap<>();
    for (String name : Reflect.fields(target.getClass()).keySet()) {
      Object value = get(target, name);
      if (value != null) {
        entries.put(name, value);
      }
    }
    return new Fields(TypeNames.of(target), entries);
  }

  public static boolean isA(Object target, String type) {
    return type.equals("Error") && (target instanceof Throwable || target instanceof ErrorInfo);
  }

  static Object unwrap(Object target) {
    return target instanceof Typed typed ? typed.object() : target;
  }

  static void assign(Object target, String member, Object value) {
    String name = TypeNames.of(target) + "." + member;
    Field field = Reflect.fields(target.getClass()).get(member);
    if (field == null || Modifier.isFinal(field.getModifiers())) {
      throw new Fault(Fault.FAILED, "the SDK cannot assign " + name);
    }
    try {
      field.set(target, ToSdk.convert(value, field.getGenericType()));
    } catch (Mismatch e) {
      throw e.asFault(name);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A public field, or a getter that cannot block. Null if there is none. */
  private static Function<Object, Object> reader(Object target, String member) {
    var idiom = TypeNames.lookUp(FieldIdioms.READERS, TypeNames.of(target), member);
    if (idiom != null) {
      return idiom;
    }
    if (unwrap(target) instanceof Map<?, ?> headers) {
      return unused -> headers.get(member);
    }
    Field field = Reflect.fields(target.getClass()).get(member);
    if (field != null) {
      return it -> Reflect.sdk(() -> field.get(it));
    }
    String getter =
        member.isEmpty() ? "" : Character.toUpperCase(member.charAt(0)) + member.substring(1);
    for (String name : List.of("get" + getter, member)) {
      for (Method method : Reflect.methods(target.getClass(), name)) {
        if (method.getParameterCount() == 0
            && method.getReturnType() != void.class
            && method.getExceptionTypes().length == 0) {
          return it -> Reflect.invoke(method, it);
        }
      }
    }
    return null;
  }
}

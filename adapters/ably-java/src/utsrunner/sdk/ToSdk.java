package utsrunner.sdk;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.ably.lib.types.MessageExtras;
import io.ably.lib.types.Param;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import utsrunner.values.Fields;
import utsrunner.values.SpecFunction;
import utsrunner.values.Symbol;

/** Turns a value of the spec into the Java type that a parameter or a field declares. */
final class ToSdk {
  private ToSdk() {}

  /** For an idiom, which has no other overload to try. */
  static <T> T as(Class<T> type, Object value) {
    try {
      return type.cast(convert(value, type));
    } catch (Mismatch e) {
      throw e.asFault(type.getSimpleName());
    }
  }

  static Object convert(Object value, Type declared) throws Mismatch {
    Class<?> type = Reflect.raw(declared);
    Object converted = value == null ? null : attempt(value, type, declared);
    if (converted == null && (value != null || type.isPrimitive())) {
      throw new Mismatch(value, type);
    }
    return converted;
  }

  /** Null if the value is of another kind than the type. */
  private static Object attempt(Object value, Class<?> type, Type declared) throws Mismatch {
    if (type == Object.class) {
      return payload(value);
    } else if (type.isInstance(value)) {
      return value;
    } else if (type == Param[].class) {
      return value instanceof Fields map ? params(map) : null;
    } else if (type.isArray()) {
      return type == byte[].class ? null : array(value, type.getComponentType());
    } else if (type.isEnum()) {
      return constant(value, type);
    } else if (JsonElement.class.isAssignableFrom(type)) {
      JsonElement json = Json.write(value);
      return type.isInstance(json) ? json : null;
    } else if (value instanceof Fields map) {
      return fromMap(map, type, declared);
    } else if (value instanceof SpecFunction function) {
      return Listeners.implement(type, function);
    } else if (value instanceof List<?> items && type == EnumSet.class) {
      return enumSet(items, Reflect.raw(argument(declared, 0)));
    } else if (value instanceof Symbol symbol && type == String.class) {
      return text(symbol);
    }
    return primitive(value, type);
  }

  /** Message data. What is neither JSON, text nor bytes goes as it is, for the SDK to refuse. */
  private static Object payload(Object value) {
    boolean isJson = value instanceof List<?> || value instanceof Fields map && map.type() == null;
    try {
      return isJson ? Json.write(value) : value;
    } catch (Mismatch e) {
      return value;
    }
  }

  private static Object primitive(Object value, Class<?> type) {
    if (value instanceof Long number) {
      if (type == int.class || type == Integer.class) {
        return number == number.intValue() ? number.intValue() : null;
      }
      return type == long.class ? number : null;
    }
    return type == boolean.class && value instanceof Boolean ? value : null;
  }

  private static Object fromMap(Fields map, Class<?> type, Type declared) throws Mismatch {
    if (type == Map.class) {
      Map<String, Object> entries = new LinkedHashMap<>();
      for (var each : map.entries().entrySet()) {
        Type item = argument(declared, 1);
        Object value = each.getValue();
        entries.put(each.getKey(), item == String.class ? text(value) : convert(value, item));
      }
      return entries;
    }
    if (type == MessageExtras.class) {
      JsonObject json = (JsonObject) Json.write(map);
      return Reflect.callInternal(MessageExtras.class, "read", json);
    }
    return type.getName().startsWith("io.ably.") ? Records.build(type, map) : null;
  }

  /** One record stands for a list of one, where the SDK takes only lists. */
  private static Object array(Object value, Class<?> itemType) throws Mismatch {
    boolean isOne =
        value instanceof Fields || itemType.isInstance(value) && itemType != String.class;
    if (!(value instanceof List<?> || isOne)) {
      return null;
    }
    List<?> items = isOne ? List.of(value) : (List<?>) value;
    Object array = Array.newInstance(itemType, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, convert(items.get(i), itemType));
    }
    return array;
  }

  private static Object constant(Object value, Class<?> type) {
    String name = value instanceof Symbol symbol ? symbol.name() : value.toString();
    for (Object each : type.getEnumConstants()) {
      Enum<?> member = (Enum<?>) each;
      if (member.name().equalsIgnoreCase(name)) {
        return member;
      }
    }
    return null;
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  private static Object enumSet(List<?> items, Class type) throws Mismatch {
    EnumSet set = EnumSet.noneOf(type);
    for (Object item : items) {
      set.add(convert(item, type));
    }
    return set;
  }

  /** The SDK takes query parameters and headers as pairs of strings. */
  private static Param[] params(Fields map) throws Mismatch {
    Param[] params = new Param[0];
    for (var each : map.entries().entrySet()) {
      if (each.getValue() != null) {
        params = Param.push(params, each.getKey(), text(each.getValue()));
      }
    }
    return params;
  }

  private static String text(Object value) throws Mismatch {
    if (value instanceof Symbol symbol) {
      return symbol.spelling();
    }
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    throw new Mismatch(value, String.class);
  }

  private static Type argument(Type generic, int index) {
    return ((ParameterizedType) generic).getActualTypeArguments()[index];
  }
}

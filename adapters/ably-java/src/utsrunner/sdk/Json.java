package utsrunner.sdk;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import utsrunner.values.Fields;
import utsrunner.values.Symbol;

/** The spec's plain data to and from Gson's trees, in which the SDK holds JSON. */
public final class Json {
  private static final double LARGEST_EXACT = 0x1p53;

  private Json() {}

  /** A whole number is a Long, and any other a Double. */
  public static Object scalar(JsonElement json) {
    if (!(json instanceof JsonPrimitive value)) {
      return null;
    }
    if (!value.isNumber()) {
      return value.isBoolean() ? (Object) value.getAsBoolean() : value.getAsString();
    }
    double number = value.getAsDouble();
    boolean whole = number == Math.rint(number) && Math.abs(number) <= LARGEST_EXACT;
    return whole ? (Object) (long) number : (Object) number;
  }

  static Object read(JsonElement json) {
    if (json instanceof JsonArray array) {
      List<Object> items = new ArrayList<>();
      array.forEach(item -> items.add(read(item)));
      return items;
    }
    if (json instanceof JsonObject object) {
      Map<String, Object> entries = new LinkedHashMap<>();
      object.keySet().forEach(name -> entries.put(name, read(object.get(name))));
      return new Fields(null, entries);
    }
    return scalar(json);
  }

  static JsonElement write(Object value) throws Mismatch {
    if (value instanceof List<?> items) {
      JsonArray array = new JsonArray();
      for (Object item : items) {
        array.add(write(item));
      }
      return array;
    } else if (value instanceof Fields map) {
      JsonObject object = new JsonObject();
      for (var each : map.entries().entrySet()) {
        object.add(each.getKey(), write(each.getValue()));
      }
      return object;
    } else if (value instanceof Symbol symbol) {
      return write(symbol.code() == null ? symbol.spelling() : symbol.code());
    } else if (value instanceof String text) {
      return new JsonPrimitive(text);
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    } else if (value == null) {
      return JsonNull.INSTANCE;
    }
    throw new Mismatch(value, JsonElement.class);
  }
}

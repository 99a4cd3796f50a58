package utsrunner.sdk;

import com.google.gson.JsonElement;
import io.ably.lib.types.MessageExtras;
import io.ably.lib.types.Param;
import io.ably.lib.types.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import utsrunner.values.Fields;
import utsrunner.values.Symbol;

/** Turns what the SDK gives into what a spec can hold. */
public final class FromSdk {
  private FromSdk() {}

  /** Converts the outermost level only. Any other object of the SDK stays as it is. */
  public static Object plain(Object value) {
    if (value instanceof Enum<?> member) {
      return new Symbol(TypeNames.ofClass(member.getDeclaringClass()), member.name());
    } else if (value instanceof JsonElement json) {
      return Json.read(json);
    } else if (value instanceof MessageExtras extras) {
      return Json.read(extras.asJsonObject());
    } else if (value instanceof Summary summary) {
      return plain(Reflect.internal(summary, "typeToSummaryJson"));
    } else if (value instanceof Param[] params) {
      Map<String, Object> entries = new LinkedHashMap<>();
      Arrays.stream(params).forEach(each -> entries.put(each.key, each.value));
      return new Fields(null, entries);
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Object> entries = new LinkedHashMap<>();
      map.forEach((key, each) -> entries.put(String.valueOf(key), each));
      return new Fields(null, entries);
    } else if (value instanceof Object[] items) {
      return Arrays.asList(items);
    } else if (value instanceof Iterable<?> items) {
      List<Object> list = new ArrayList<>();
      items.forEach(list::add);
      return list;
    }
    return Listeners.functionBehind(value);
  }
}

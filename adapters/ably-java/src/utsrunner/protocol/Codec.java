package utsrunner.protocol;

import static utsrunner.protocol.Peer.object;
import static utsrunner.protocol.Peer.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import utsrunner.sdk.Crashes;
import utsrunner.sdk.FromSdk;
import utsrunner.sdk.Json;
import utsrunner.sdk.TypeNames;
import utsrunner.values.Fault;
import utsrunner.values.Fields;
import utsrunner.values.Promise;
import utsrunner.values.Raised;
import utsrunner.values.SpecFunction;
import utsrunner.values.Symbol;

/**
 * One test's values to and from the wire, with the objects, functions and futures that have ids.
 */
final class Codec {
  /** Stands where a value contains itself. No member of the SDK takes it. */
  private static final Object CYCLE = new Object();

  private final Server server;

  /** The SDK's objects and operations. An id is a place in this list, counted from 1. */
  private final List<Object> handedOut = new ArrayList<>();

  private final Map<Integer, SpecFunction> functions = new HashMap<>();
  private final Map<Integer, Promise> futures = new HashMap<>();

  Codec(Server server) {
    this.server = server;
  }

  static JsonObject error(int code, String message) {
    return object("error", object("code", code, "message", message));
  }

  /** The {@code result} or the {@code error} of an action. */
  JsonObject outcome(Supplier<Object> action) {
    try {
      return object("result", encode(action.get()));
    } catch (Raised e) {
      JsonObject answer = error(Raised.CODE, e.getMessage());
      answer.getAsJsonObject("error").add("data", encode(e.error()));
      return answer;
    } catch (Fault e) {
      return error(e.code(), e.getMessage());
    } catch (RuntimeException e) {
      return error(Fault.ADAPTER_ERROR, Crashes.describe(e));
    }
  }

  Object sdkObject(int id) {
    return handedOut.get(id - 1);
  }

  JsonObject future(Promise operation) {
    return object("$", "future", "id", idOf(operation));
  }

  /** Takes the outcome of one of the spec's futures. */
  void finish(JsonObject params) {
    Promise future = specFuture(params.get("future").getAsInt());
    try {
      future.resolve(unwrap(params));
    } catch (Raised e) {
      future.reject(e);
    }
  }

  List<Object> decodeAll(JsonArray items) {
    List<Object> list = new ArrayList<>();
    items.forEach(item -> list.add(decode(item)));
    return list;
  }

  Object decode(JsonElement wire) {
    if (wire == null || wire.isJsonNull() || wire.isJsonPrimitive()) {
      return Json.scalar(wire);
    }
    if (wire instanceof JsonArray items) {
      return decodeAll(items);
    }
    JsonObject tagged = wire.getAsJsonObject();
    return switch (text(tagged, "$")) {
      case "map" -> {
        Map<String, Object> entries = new LinkedHashMap<>();
        JsonObject fields = tagged.getAsJsonObject("fields");
        fields.keySet().forEach(name -> entries.put(name, decode(fields.get(name))));
        yield new Fields(text(tagged, "type"), entries);
      }
      case "set" -> decode(tagged.get("items"));
      case "bytes" -> Base64.getDecoder().decode(text(tagged, "base64"));
      case "date" -> decode(tagged.get("ms"));
      case "number" -> Double.valueOf(text(tagged, "text"));
      case "enum" ->
          new Symbol(
              text(tagged, "type"),
              text(tagged, "name"),
              (Long) decode(tagged.get("code")),
              text(tagged, "text"));
      case "object" -> sdkObject(tagged.get("id").getAsInt());
      case "function" -> functions.computeIfAbsent(tagged.get("id").getAsInt(), Callback::new);
      case "future" -> specFuture(tagged.get("id").getAsInt());
      default -> CYCLE;
    };
  }

  private JsonElement encode(Object given) {
    Object value = FromSdk.plain(given);
    if (value instanceof Double number && !Double.isFinite(number)) {
      return object("$", "number", "text", number.toString());
    } else if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean) {
      return Peer.json(value);
    } else if (value instanceof List<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(encode(item)));
      return array;
    } else if (value instanceof Fields map) {
      JsonObject fields = new JsonObject();
      map.entries().forEach((name, each) -> fields.add(name, encode(each)));
      return object("$", "map", "fields", fields, "type", map.type());
    } else if (value instanceof byte[] bytes) {
      return object("$", "bytes", "base64", Base64.getEncoder().encodeToString(bytes));
    } else if (value instanceof Date date) {
      return object("$", "date", "ms", date.getTime());
    } else if (value instanceof Symbol symbol) {
      return object("$", "enum", "type", symbol.type(), "name", symbol.name());
    } else if (value instanceof Callback callback) {
      return object("$", "function", "id", callback.id);
    }
    return object("$", "object", "id", idOf(value), "type", TypeNames.of(value));
  }

  /** A search, since the SDK's classes redefine equality and the JVM's identity hash is fixed. */
  private int idOf(Object object) {
    for (int i = 0; i < handedOut.size(); i++) {
      if (handedOut.get(i) == object) {
        return i + 1;
      }
    }
    handedOut.add(object);
    return handedOut.size();
  }

  private Promise specFuture(int id) {
    return futures.computeIfAbsent(id, unused -> new Promise());
  }

  /** After any error but the spec's own, the test has failed already. */
  private Object unwrap(JsonObject answer) {
    JsonObject error = answer.getAsJsonObject("error");
    if (error != null && error.get("code").getAsInt() == Raised.CODE) {
      throw new Raised(decode(error.get("data")), text(error, "message"));
    }
    return decode(answer.get("result"));
  }

  private final class Callback implements SpecFunction {
    private final int id;

    Callback(int id) {
      this.id = id;
    }

    @Override
    public Object call(List<Object> args) {
      return unwrap(server.ask("invoke", object("function", id, "args", encode(args))));
    }

    @Override
    public void fail(String message) {
      server.crashed(message);
    }
  }
}

package utsrunner.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.Map;

/** JSON-RPC messages on standard input and output. The JVM ends as soon as either does. */
final class Peer {
  private final BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
  private final OutputStream output =
      new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));

  /** Passes the turn to the runner. */
  JsonObject read() {
    try {
      output.flush();
      String line = input.readLine();
      if (line == null) {
        throw exit();
      }
      return JsonParser.parseString(line).getAsJsonObject();
    } catch (IOException e) {
      throw exit();
    }
  }

  void send(JsonObject message) {
    message.addProperty("jsonrpc", "2.0");
    try {
      output.write((message + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw exit();
    }
  }

  /** An object of the names and values given in turn. */
  static JsonObject object(Object... namesAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.add((String) namesAndValues[i], json(namesAndValues[i + 1]));
    }
    return object;
  }

  /** A member's text, or null if it is absent or null. */
  static String text(JsonObject object, String name) {
    JsonElement member = object.get(name);
    return member == null || member.isJsonNull() ? null : member.getAsString();
  }

  static JsonElement json(Object value) {
    if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((name, each) -> object.add((String) name, json(each)));
      return object;
    } else if (value instanceof String text) {
      return new JsonPrimitive(text);
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    }
    return value == null ? JsonNull.INSTANCE : (JsonElement) value;
  }

  /** Halts, because a plain exit would wait for the SDK's threads and hooks. */
  private static Error exit() {
    Runtime.getRuntime().halt(0);
    return new AssertionError();
  }
}

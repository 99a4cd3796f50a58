package utsrunner.sdk;

import io.ably.lib.types.ClientOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import utsrunner.values.Fault;
import utsrunner.values.Fields;

/**
 * The SDK is older than the option {@code endpoint}, and has earlier spellings for two of its uses.
 * Any other use is a lack: to work out a host name here would be to do the SDK's job.
 */
final class Endpoints {
  private static final String NONPROD = "nonprod:";

  private Endpoints() {}

  static Map<String, Object> respell(Class<?> type, Fields options) {
    if (type != ClientOptions.class
        || Reflect.fields(type).containsKey("endpoint")
        || !(options.get("endpoint") instanceof String endpoint)) {
      return options.entries();
    }
    Map<String, Object> respelled = new LinkedHashMap<>(options.entries());
    respelled.remove("endpoint");
    boolean alone =
        Stream.of("environment", "restHost", "realtimeHost", "fallbackHostsUseDefault")
            .allMatch(name -> options.get(name) == null);
    if (alone && endpoint.startsWith(NONPROD)) {
      respelled.put("environment", endpoint.substring(NONPROD.length()));
    } else if (alone && (options.get("port") != null || options.get("tlsPort") != null)) {
      respelled.put("restHost", endpoint);
      respelled.put("realtimeHost", endpoint);
    } else {
      throw new Fault(
          Fault.UNSUPPORTED,
          "ably-java lacks ClientOptions.endpoint: it has older options only for a nonprod"
              + " environment, and for a host with a port");
    }
    return respelled;
  }
}

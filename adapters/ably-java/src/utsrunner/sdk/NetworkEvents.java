package utsrunner.sdk;

import static utsrunner.sdk.Reflect.callInternal;

import io.ably.lib.realtime.AblyRealtime;
import io.ably.lib.types.ErrorInfo;
import java.util.ArrayList;
import java.util.List;

/**
 * Raises the system's network events where the SDK's Android build does. On a JRE nothing would.
 */
final class NetworkEvents {
  private static final List<AblyRealtime> CLIENTS = new ArrayList<>();

  private NetworkEvents() {}

  static void forget() {
    CLIENTS.clear();
  }

  static Object newClient(Call call) {
    AblyRealtime client = (AblyRealtime) Overloads.construct(AblyRealtime.class, call);
    CLIENTS.add(client);
    return client;
  }

  /** With no reason, so that any which a spec then sees is the SDK's own. */
  static Object lost() {
    return tell("notifyNetworkUnavailable", (ErrorInfo) null);
  }

  static Object available() {
    return tell("notifyNetworkAvailable");
  }

  private static Object tell(String event, Object... args) {
    for (AblyRealtime client : CLIENTS) {
      callInternal(client.platform.getNetworkConnectivity(), event, args);
    }
    return null;
  }
}

package utsrunner.sdk;

import static utsrunner.sdk.Reflect.callInternal;
import static utsrunner.sdk.Reflect.internal;

import io.ably.lib.realtime.AblyRealtime;
import io.ably.lib.realtime.Presence;
import io.ably.lib.types.ChannelOptions;
import io.ably.lib.types.ClientOptions;
import io.ably.lib.types.PresenceMessage;
import io.ably.lib.types.ProtocolMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import utsrunner.values.Typed;

/**
 * The real presence map of a channel whose client never connects. The SDK shares the map's work
 * with its owner, so messages go in through the owner, and the answer is what the owner emits.
 */
final class PresenceMaps {
  private final AblyRealtime client;
  private final Presence owner;
  private final Object map;
  private final boolean isLocal;
  private final List<PresenceMessage> emitted = new ArrayList<>();

  private PresenceMaps(boolean isLocal) throws Exception {
    this.isLocal = isLocal;
    ClientOptions options = new ClientOptions("app.key:secret");
    options.autoConnect = false;
    ChannelOptions idle = new ChannelOptions();
    idle.attachOnSubscribe = false;
    client = new AblyRealtime(options);
    owner = client.channels.get("map", idle).presence;
    owner.subscribe(emitted::add);
    map = internal(owner, isLocal ? "internalPresence" : "presence");
  }

  static Typed create(String type) {
    return new Typed(type, Reflect.sdk(() -> new PresenceMaps(type.equals("LocalPresenceMap"))));
  }

  static Object call(Object target, Call call) {
    PresenceMaps self = (PresenceMaps) target;
    self.emitted.clear();
    return switch (call.member()) {
      case "put", "remove" -> self.receive(ToSdk.as(PresenceMessage.class, call.arg(0)));
      case "get" -> self.members().get(call.arg(0));
      case "values" -> List.copyOf(self.members().values());
      case "endSync" -> self.endSync();
      default -> callInternal(self.map, call.member());
    };
  }

  Object isSyncInProgress() {
    return internal(map, "syncInProgress");
  }

  /** A local map says whether it changed. The other gives the message to emit, or null. */
  private Object receive(PresenceMessage message) {
    ProtocolMessage carrier = new ProtocolMessage(ProtocolMessage.Action.presence);
    carrier.presence = new PresenceMessage[] {message};
    client.connection.id = isLocal ? message.connectionId : null;
    Object before = members().get(message.clientId);
    callInternal(owner, "onPresence", carrier);
    if (isLocal) {
      return members().get(message.clientId) != before;
    }
    return emitted.isEmpty() ? null : emitted.get(0);
  }

  private Object endSync() {
    callInternal(owner, "endSync");
    return List.copyOf(emitted);
  }

  private Map<?, ?> members() {
    return (Map<?, ?>) internal(map, "members");
  }
}

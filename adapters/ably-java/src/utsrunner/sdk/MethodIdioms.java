package utsrunner.sdk;

import static java.util.Map.entry;
import static utsrunner.sdk.Reflect.callInternal;
import static utsrunner.sdk.Reflect.sdk;

import com.google.gson.JsonElement;
import io.ably.lib.http.HttpUtils;
import io.ably.lib.realtime.Connection;
import io.ably.lib.rest.AblyBase;
import io.ably.lib.rest.Auth;
import io.ably.lib.types.Annotation;
import io.ably.lib.types.BaseMessage;
import io.ably.lib.types.ErrorInfo;
import io.ably.lib.types.Message;
import io.ably.lib.types.PresenceMessage;
import io.ably.lib.types.Summary;
import io.ably.lib.util.Crypto;
import io.ably.lib.util.ReconnectionStrategy;
import io.ably.lib.util.Serialisation;
import java.util.Date;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Where the SDK's methods differ from the features spec's. Keys are {@code Type.member}. */
final class MethodIdioms {
  static final Map<String, BiFunction<Object, Call, Object>> METHODS =
      Map.ofEntries(
          entry("*Client.time", (it, call) -> new Date((Long) Overloads.call(it, call))),
          entry("*Client.request", MethodIdioms::request),
          entry("*Channel.publish", MethodIdioms::publish),
          entry("*Channels.exists", renamed("containsKey")),
          entry("*Channels.iterate", renamed("values")),
          entry("RestChannel.setOptions", MethodIdioms::setRestOptions),
          entry("RealtimePresence.subscribe", MethodIdioms::subscribeToPresence),
          entry(
              "Connection.checkConnectivity",
              (it, call) -> callInternal(((Connection) it).connectionManager, call.member())),
          entry("TokenDetails.toJson", renamed("asJsonElement")),
          entry("TokenRequest.toJson", renamed("asJsonElement")),
          entry("Message.toJson", (it, call) -> wireForm(it)),
          entry("Message.toMap", (it, call) -> wireForm(it)),
          entry("PresenceMessage.toJson", (it, call) -> wireForm(it)),
          entry("Annotation.toJson", (it, call) -> wireForm(it)),
          entry("MessageOperation.toJson", (it, call) -> toTree(it)),
          entry("PresenceMap.put", PresenceMaps::call),
          entry("PresenceMap.remove", PresenceMaps::call),
          entry("PresenceMap.get", PresenceMaps::call),
          entry("PresenceMap.values", PresenceMaps::call),
          entry("PresenceMap.clear", PresenceMaps::call),
          entry("PresenceMap.startSync", PresenceMaps::call),
          entry("PresenceMap.endSync", PresenceMaps::call));

  static final Map<String, Function<Call, Object>> STATICS =
      Map.ofEntries(
          entry("Message.fromJson", renamed(Message.class, "fromEncoded")),
          entry("PresenceMessage.fromJson", renamed(PresenceMessage.class, "fromEncoded")),
          entry("Message.fromMap", renamed(Message.class, "fromEncoded")),
          entry("Message.summaryDistinctV1", renamed(Summary.class, "asSummaryDistinctV1")),
          entry("Message.summaryUniqueV1", renamed(Summary.class, "asSummaryUniqueV1")),
          entry("Message.summaryMultipleV1", renamed(Summary.class, "asSummaryMultipleV1")),
          entry("Message.summaryFlagV1", renamed(Summary.class, "asSummaryFlagV1")),
          entry("Message.summaryTotalV1", renamed(Summary.class, "asSummaryTotalV1")),
          entry("Annotation.fromJson", call -> deserialize(Annotation.class, call)),
          entry("TokenDetails.fromJson", call -> fromJson(Auth.TokenDetails.class, call)),
          entry("TokenRequest.fromJson", call -> fromJson(Auth.TokenRequest.class, call)),
          entry("ErrorInfo.fromJson", call -> deserialize(ErrorInfo.class, call)),
          entry("CipherParams.fromKey", renamed(Crypto.class, "getDefaultParams")),
          entry(
              "Crypto.getDefaultParams", call -> ToSdk.as(Crypto.CipherParams.class, call.arg(0))),
          entry("PresenceMap.new", call -> PresenceMaps.create("PresenceMap")),
          entry("LocalPresenceMap.new", call -> PresenceMaps.create("LocalPresenceMap")),
          entry(
              "get_backoff_coefficient",
              call ->
                  callInternal(
                      ReconnectionStrategy.class,
                      "getBackoffCoefficient",
                      ToSdk.as(Integer.class, call.arg(0)))),
          entry(
              "get_jitter_coefficient",
              call -> callInternal(ReconnectionStrategy.class, "getJitterCoefficient")));

  private MethodIdioms() {}

  private static BiFunction<Object, Call, Object> renamed(String name) {
    return (target, call) -> Overloads.call(target, call.named(name));
  }

  private static Function<Call, Object> renamed(Class<?> type, String name) {
    return call -> Overloads.callStatic(type, call.named(name));
  }

  /** The SDK takes no version: see {@link Lacks#IGNORES}. Its own helper encodes the body. */
  private static Object request(Object client, Call call) {
    JsonElement json = ToSdk.as(JsonElement.class, call.arg(4));
    boolean binary = ((AblyBase) client).options.useBinaryProtocol;
    Object body = json == null ? null : sdk(() -> HttpUtils.requestBodyFromGson(json, binary));
    return Overloads.call(
        client, Call.of("request", call.arg(0), call.arg(1), call.arg(3), body, call.arg(5)));
  }

  /** With neither a name nor data, the nulls would fit the overload for a list as well. */
  private static Object publish(Object channel, Call call) {
    return Overloads.call(
        channel, call.args().isEmpty() ? Call.of("publish", new Message()) : call);
  }

  /** A REST channel's options are replaced by getting the channel again. */
  private static Object setRestOptions(Object channel, Call call) {
    AblyBase client = (AblyBase) Reflect.internal(channel, "ably");
    Overloads.call(client.channels, Call.of("get", Members.get(channel, "name"), call.arg(0)));
    return null;
  }

  /** The SDK refuses a completion listener where there will be no attach to report on. */
  private static Object subscribeToPresence(Object presence, Call call) {
    Object attaches =
        callInternal(Reflect.internal(presence, "channel"), "attachOnSubscribeEnabled");
    return attaches.equals(true)
        ? Overloads.call(presence, call)
        : Overloads.callWithoutListener(presence, call);
  }

  /** The two steps by which the SDK sends a message. The first changes it, so it gets a copy. */
  private static Object wireForm(Object message) {
    BaseMessage copy = (BaseMessage) Records.copy(message);
    Overloads.call(copy, Call.of("encode"));
    return toTree(copy);
  }

  private static Object toTree(Object record) {
    return sdk(() -> Serialisation.gson.toJsonTree(record));
  }

  private static Object fromJson(Class<?> type, Call call) {
    String name = call.arg(0) instanceof String ? "fromJson" : "fromJsonElement";
    return Overloads.callStatic(type, call.named(name));
  }

  /** As the SDK reads the type from the wire. */
  private static Object deserialize(Class<?> type, Call call) {
    JsonElement json = ToSdk.as(JsonElement.class, call.arg(0));
    return sdk(() -> Serialisation.gson.fromJson(json, type));
  }
}

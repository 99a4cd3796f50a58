package utsrunner.sdk;

import static java.util.Map.entry;

import io.ably.lib.push.PushBase;
import io.ably.lib.realtime.AblyRealtime;
import io.ably.lib.realtime.Presence;
import io.ably.lib.rest.AblyBase;
import io.ably.lib.rest.AblyRest;
import io.ably.lib.rest.Auth;
import io.ably.lib.rest.ChannelBase;
import io.ably.lib.rest.DeviceDetails;
import io.ably.lib.types.HttpPaginatedResponse;
import io.ably.lib.types.Message;
import io.ably.lib.types.PaginatedResult;
import io.ably.lib.types.PresenceMessage;
import io.ably.lib.util.Crypto;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import utsrunner.values.Typed;

/** The features spec's name for each class of the SDK, and the class for each name. */
public final class TypeNames {
  /**
   * Those that are not the class's simple name, or not in the package "types". Subclasses first.
   */
  private static final List<Map.Entry<String, Class<?>>> NAMES =
      List.of(
          entry("RealtimeClient", AblyRealtime.class),
          entry("RestClient", AblyRest.class),
          entry("RealtimeChannels", AblyRealtime.Channels.class),
          entry("RestChannels", AblyBase.Channels.class),
          entry("RealtimeChannel", io.ably.lib.realtime.Channel.class),
          entry("RestChannel", io.ably.lib.rest.Channel.class),
          entry("RealtimePresence", Presence.class),
          entry("RestPresence", ChannelBase.Presence.class),
          entry("PresenceAction", PresenceMessage.Action.class),
          entry("PaginatedResult", PaginatedResult.class),
          entry("HttpPaginatedResponse", HttpPaginatedResponse.class),
          entry("BatchPublishSpec", Message.Batch.class),
          entry("ClientOptions", io.ably.lib.types.ClientOptions.class),
          entry("AuthOptions", Auth.AuthOptions.class),
          entry("TokenDetails", Auth.TokenDetails.class),
          entry("TokenRequest", Auth.TokenRequest.class),
          entry("TokenParams", Auth.TokenParams.class),
          entry("Crypto", Crypto.class),
          entry("CipherParams", Crypto.CipherParams.class),
          entry("PushAdmin", PushBase.Admin.class),
          entry("PushDeviceRegistrations", PushBase.DeviceRegistrations.class),
          entry("PushChannelSubscriptions", PushBase.ChannelSubscriptions.class),
          entry("PushChannelSubscription", PushBase.ChannelSubscription.class),
          entry("DeviceDetails", DeviceDetails.class),
          entry("DevicePushDetails", DeviceDetails.Push.class),
          entry("DevicePushState", DeviceDetails.Push.State.class),
          entry("Error", Throwable.class));

  /** The groups by which the tables may name several types at once. */
  private static final Map<String, String> SUPERTYPES =
      Map.of("ClientOptions", "AuthOptions", "LocalPresenceMap", "PresenceMap");

  private TypeNames() {}

  public static String of(Object object) {
    return object instanceof Typed typed ? typed.type() : ofClass(object.getClass());
  }

  static String ofClass(Class<?> type) {
    for (var each : NAMES) {
      if (each.getValue().isAssignableFrom(type)) {
        return each.getKey();
      }
    }
    return type.getSimpleName();
  }

  /** Null if the SDK has no class for the type. */
  static Class<?> classOf(String name) {
    for (var each : NAMES) {
      if (each.getKey().equals(name)) {
        return each.getValue();
      }
    }
    try {
      return Class.forName("io.ably.lib.types." + name);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /**
   * A table's entry for {@code Type.member}. A key may also name the supertype, and {@code
   * *Channel} stands for both {@code RestChannel} and {@code RealtimeChannel}.
   */
  static <T> T lookUp(Map<String, T> table, String type, String member) {
    List<String> names = new ArrayList<>(List.of(type, SUPERTYPES.getOrDefault(type, type)));
    for (String side : List.of("Rest", "Realtime")) {
      if (type.startsWith(side)) {
        names.add("*" + type.substring(side.length()));
      }
    }
    for (String name : names) {
      T found = table.get(name + "." + member);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}

package utsrunner.sdk;

import static java.util.Map.entry;
import static utsrunner.sdk.Reflect.internal;

import io.ably.lib.realtime.ChannelStateListener.ChannelStateChange;
import io.ably.lib.realtime.ConnectionStateListener.ConnectionStateChange;
import io.ably.lib.types.ChannelOptions;
import io.ably.lib.types.ClientOptions;
import io.ably.lib.types.HttpPaginatedResponse;
import io.ably.lib.types.Param;
import io.ably.lib.types.ReadOnlyMap;
import io.ably.lib.types.Summary;
import io.ably.lib.util.Crypto;
import java.security.Key;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.crypto.spec.IvParameterSpec;
import utsrunner.values.Fault;
import utsrunner.values.Typed;

/** Where the SDK's fields differ from the features spec's. Keys are {@code Type.member}. */
final class FieldIdioms {
  /** The SDK keeps these in primitives, which cannot be null, and never sends a 0. */
  static final Set<String> ZERO_IS_UNSET =
      Set.of("timestamp", "ttl", "expires", "issued", "errorCode");

  static final Map<String, Function<Object, Object>> READERS =
      Map.ofEntries(
          entry("Connection.errorReason", it -> Members.get(it, "reason")),
          entry("RealtimeChannel.errorReason", it -> Members.get(it, "reason")),
          entry("RestChannel.options", it -> internal(it, "options")),
          entry("*Channels.names", it -> ((ReadOnlyMap<?, ?>) it).keySet()),
          entry("ChannelOptions.cipher", it -> ((ChannelOptions) it).cipherParams),
          entry("CipherParams.algorithm", it -> internal(it, "algorithm")),
          entry("CipherParams.keyLength", it -> internal(it, "keyLength")),
          entry("CipherParams.key", it -> ((Key) internal(it, "keySpec")).getEncoded()),
          entry("CipherParams.iv", it -> ((IvParameterSpec) internal(it, "ivSpec")).getIV()),
          entry("ClientOptions.logLevel", it -> LogLevels.name(((ClientOptions) it).logLevel)),
          entry("ErrorInfo.errorInfo", it -> it),
          entry("HttpPaginatedResponse.headers", FieldIdioms::headers),
          entry("PresenceMap.isSyncInProgress", it -> ((PresenceMaps) it).isSyncInProgress()));

  static final Map<String, BiConsumer<Object, Object>> WRITERS =
      Map.of(
          "ClientOptions.logLevel",
          (it, level) -> Members.assign(it, "logLevel", LogLevels.number(level)),
          "AuthOptions.token",
          FieldIdioms::setToken,
          "CipherParams.iv",
          (it, iv) ->
              Reflect.setInternal(it, "ivSpec", new IvParameterSpec(ToSdk.as(byte[].class, iv))),
          "ChannelOptions.cipher",
          FieldIdioms::setCipher,
          "ChannelOptions.cipherParams",
          FieldIdioms::setCipher);

  private FieldIdioms() {}

  /** Whether a spec compares and prints the object by its fields. */
  static boolean isData(Object object) {
    Class<?> type = object.getClass();
    return Records.canBuild(type)
        || type.getName().startsWith(Summary.class.getName())
        || object instanceof ChannelStateChange
        || object instanceof ConnectionStateChange;
  }

  /** Header names match in any letter case. */
  private static Object headers(Object response) {
    Map<String, Object> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Param each : ((HttpPaginatedResponse) response).headers) {
      headers.put(each.key, each.value);
    }
    return new Typed("Headers", headers);
  }

  private static void setToken(Object options, Object token) {
    if (Mismatch.kind(token).equals("TokenRequest")) {
      String reason = "it takes a string or a TokenDetails, and no TokenRequest";
      throw new Fault(Fault.UNSUPPORTED, "ably-java lacks AuthOptions.token: " + reason);
    }
    Members.assign(options, token instanceof String ? "token" : "tokenDetails", token);
  }

  /** The SDK has two fields for the one option. */
  private static void setCipher(Object target, Object cipher) {
    ChannelOptions options = (ChannelOptions) target;
    options.cipherParams = ToSdk.as(Crypto.CipherParams.class, cipher);
    options.encrypted = cipher != null;
  }
}

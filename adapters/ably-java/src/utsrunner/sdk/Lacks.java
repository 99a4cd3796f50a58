package utsrunner.sdk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the features spec has and this SDK does not. A test that needs one is unsupported. */
public final class Lacks {
  /** Each reason, and under it the names that it explains. A star is both Rest and Realtime. */
  private static final String TABLE =
      """
      its LiveObjects plugin is not on Maven Central
        RealtimeChannel.object RealtimeChannel.objects RestChannel.object RealtimeObject ObjectsPool
        LiveObject InternalLiveMap InternalLiveCounter LiveMap LiveCounter PathObject Instance
        ObjectMessage ObjectOperation PublicObjectMessage PublicObjectOperation ObjectsPlugin
        generateObjectId evaluate isTombstoned
      only its Android build can be the target of a push
        *Client.device *Channel.push Push.activate Push.deactivate LocalDevice PushPlatform
      only its Android build listens to the system's network events
        NetworkListener
      it has only an older, experimental batch publish, whose results have another shape
        *Client.batchPublish *Client.batchPresence
      it cannot revoke tokens
        Auth.revokeTokens TokenRevocationTargetSpecifier
      it has no such option
        ClientOptions.connectivityCheckUrl ClientOptions.maxMessageSize ClientOptions.maxFrameSize
        ClientOptions.logExceptionReportingUrl ClientOptions.strictMode ClientOptions.transports
      it takes no plugins, and has a VCDIFF decoder of its own
        ClientOptions.plugins
      its errors have only a message, a code, a status code and a link
        ErrorInfo.cause ErrorInfo.requestId ErrorInfo.detail
      it has no such field
        ChannelStateChange.hasBacklog PresenceMessage.extras *Client.clientId
        TokenParams.nonce
      it reads statistics in the format of protocol 2
        Stats.entries Stats.schema Stats.appId Stats.intervalTime
      it does not expose its agent identifiers
        ClientInformation
      it has no derived channels
        Channels.getDerived DeriveOptions
      it filters a subscription by name only
        MessageFilter
      it has no such method
        Connection.whenState RealtimeChannel.whenState RestChannel.status *Channel.appendMessage
        *Client.createWrapperSDKProxy Message.size PresenceMessage.size
        Annotation.fromEncoded Annotation.fromEncodedArray
      it takes no such parameter
        *Channel.publish(params) *Channel.updateMessage(params) *Channel.deleteMessage(params)
        RealtimePresence.enter(extras) RealtimePresence.enterClient(extras)
        RealtimePresence.update(extras) RealtimePresence.updateClient(extras)
        RealtimePresence.leave(extras) RealtimePresence.leaveClient(extras)
      """;

  public static final Map<String, String> LACKS = read(TABLE);

  /** What the SDK has no place for, and can do without. A result says when one was passed. */
  public static final Map<String, String> IGNORES =
      read(
          """
          it takes no version, and always sends its own
            *Client.request(version)
          it has no such field, and always uses CBC
            CipherParams.mode CipherParamOptions.mode
          it has the option, and never reads it
            ClientOptions.httpMaxRetryDuration
          """);

  private Lacks() {}

  private static Map<String, String> read(String table) {
    Map<String, String> reasons = new LinkedHashMap<>();
    String reason = null;
    for (String line : table.split("\n")) {
      if (!line.startsWith(" ")) {
        reason = line;
        continue;
      }
      for (String name : line.trim().split(" ")) {
        for (String side : List.of("Rest", "Realtime")) {
          reasons.put(name.replace("*", side), reason);
        }
      }
    }
    return reasons;
  }
}

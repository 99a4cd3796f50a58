# Single faults for copies of ably-java. ../README.md gives the format.

- name: no-fallback
  area: HTTP
  breaks: Never tries a fallback host
  file: io/ably/lib/http/HttpScheduler.java
  find: '--retryCountRemaining < 0'
  put: 'true'
  test: rest/unit/RSC15l/qualifying-errors-trigger-fallback-0

- name: 4xx-is-success
  area: HTTP
  breaks: Takes a 4xx response for success
  file: io/ably/lib/http/HttpCore.java
  find: 'response.statusCode < 300'
  put: 'response.statusCode < 500'
  test: rest/unit/RSC15l/http-4xx-no-fallback-5

- name: no-next-page
  area: HTTP
  breaks: Never finds the next page
  file: io/ably/lib/http/BasePaginatedQuery.java
  find: 'links.get("next")'
  put: 'null'
  test: rest/unit/TG/pagination-preserves-auth-4

- name: same-message-ids
  area: HTTP
  breaks: Gives every message of a publish the same id
  file: io/ably/lib/rest/ChannelBase.java
  find: "':' + i"
  put: "':' + 0"
  test: rest/unit/RSL1k2/serial-increments-batch-1

- name: no-bearer-prefix
  area: Auth
  breaks: Sends a token with no Bearer prefix
  file: io/ably/lib/rest/Auth.java
  find: '"Bearer "'
  put: '""'
  test: rest/unit/RSA3/token-auth-explicit-token-0

- name: authorize-keeps-token
  area: Auth
  breaks: Keeps a valid token when asked for a new one
  file: io/ably/lib/rest/Auth.java
  find: '!force &&'
  put: ''
  test: rest/unit/RSA10j/authorize-replaces-existing-token-0

- name: reauth-without-token
  area: Auth
  breaks: Reauthenticates a connection with no token
  file: io/ably/lib/rest/Auth.java
  find: 'tokenDetails.token, true'
  put: 'null, true'
  test: realtime/unit/RTC8a/authorize-connected-sends-auth-0

- name: no-resume
  area: Connection
  breaks: Reconnects without the resume parameter
  file: io/ably/lib/transport/ITransport.java
  find: '"resume"'
  put: '"resumed"'
  test: realtime/unit/RTN15b/successful-resume-0

- name: nack-is-ack
  area: Connection
  breaks: Takes each NACK for an ACK
  file: io/ably/lib/transport/ConnectionManager.java
  find: 'pendingMessages.nack('
  put: 'pendingMessages.ack('
  test: realtime/unit/RTL6j/nack-results-error-3

- name: queue-lost
  area: Connection
  breaks: Drops what is published before it connects
  file: io/ably/lib/transport/ConnectionManager.java
  find: 'queuedMessages.add(new'
  put: 'java.util.List.of(new'
  test: realtime/unit/RTL6c2/queued-when-connecting-0

- name: no-reattach
  area: Channels
  breaks: Does not attach channels again after reconnecting
  file: io/ably/lib/realtime/ChannelBase.java
  find: 'state.isReattachable()'
  put: 'false'
  test: realtime/unit/RTL3d/reattach-attached-with-serial-0

- name: modes-not-sent
  area: Channels
  breaks: Leaves the modes out of ATTACH
  file: io/ably/lib/realtime/ChannelBase.java
  find: 'this.options.hasModes()'
  put: 'false'
  test: realtime/unit/RTL4l/modes-encoded-as-flags-0

- name: update-when-resumed
  area: Channels
  breaks: Emits an update for an ATTACHED that was resumed
  file: io/ably/lib/realtime/ChannelBase.java
  find: '!message.hasFlag(Flag.resumed)'
  put: 'true'
  test: realtime/unit/RTL12/resumed-no-update-1

- name: no-reentry
  area: Presence
  breaks: Does not enter its members again after an attach
  file: io/ably/lib/realtime/Presence.java
  find: 'enterInternalMembers();'
  put: ''
  test: realtime/unit/RTP17i/auto-reentry-on-attached-0

- name: older-member-wins
  area: Presence
  breaks: Lets an older presence message replace a newer one
  file: io/ably/lib/realtime/Presence.java
  find: 'existingMessageSerial > messageSerial'
  put: 'existingMessageSerial < messageSerial'
  test: realtime/unit/RTP2b2/newness-by-msgserial-index-0

- name: stale-members-stay
  area: Presence
  breaks: Keeps members that a sync did not mention
  file: io/ably/lib/realtime/Presence.java
  find: 'members.remove(itemKey)'
  put: 'null'
  test: realtime/unit/RTP19/stale-members-leave-after-sync-0

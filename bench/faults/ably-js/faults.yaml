# Single faults for copies of ably-js. ../README.md gives the format.

- name: no-request-body
  area: HTTP
  breaks: Sends every request without its body
  file: build/ably-node.js
  find: 'doOptions.body ='
  put: 'void'
  test: rest/unit/RSA17b/single-specifier-targets-0

- name: no-query
  area: HTTP
  breaks: Sends every request without its query parameters
  file: build/ably-node.js
  find: '.searchParams ='
  put: '.context ='
  test: realtime/unit/RTL10a/supports-rest-params-0

- name: no-fallback
  area: HTTP
  breaks: Never tries a fallback host
  file: build/ably-node.js
  find: 'hosts.length === 1'
  put: 'true'
  test: rest/unit/RSC15f/expired-not-resurrected-2

- name: 4xx-is-success
  area: HTTP
  breaks: Takes a 4xx response for success
  file: build/ably-node.js
  find: '(statusCode >= 300'
  put: '(statusCode >= 500'
  test: rest/unit/RSA16c/updated-after-40142-renewal-3

- name: no-fallback-on-5xx
  area: HTTP
  breaks: Does not fall back after a 5xx response
  file: build/ably-node.js
  find: '<= 504'
  put: '< 500'
  test: rest/unit/RSC15l/http-5xx-triggers-fallback-4

- name: fallback-on-4xx
  area: HTTP
  breaks: Falls back after a 4xx response too
  file: build/ably-node.js
  find: '500 && statusCode'
  put: '400 && statusCode'
  test: rest/unit/RSA16c/updated-after-40142-renewal-3

- name: no-fallback-on-dns
  area: HTTP
  breaks: Does not fall back when the host name does not resolve
  file: build/ably-node.js
  find: '=== "ENOTFOUND"'
  put: '=== ""'
  test: rest/unit/RSC15l/dns-error-fallback-1

- name: no-fallback-on-timeout
  area: HTTP
  breaks: Does not fall back after a timeout
  file: build/ably-node.js
  find: '=== "ETIMEDOUT"'
  put: '=== ""'
  test: rest/unit/RSC15l/request-timeout-fallback-3

- name: no-fallback-on-refusal
  area: HTTP
  breaks: Does not fall back when the connection is refused
  file: build/ably-node.js
  find: '=== "ECONNREFUSED"'
  put: '=== ""'
  test: rest/unit/RSC15l/connection-refused-fallback-0

- name: no-request-timeout
  area: HTTP
  breaks: Waits for a response for ever
  file: build/ably-node.js
  find: 'doOptions.timeout ='
  put: 'void'
  test: rest/proxy/RSC15l2/timeout-triggers-fallback-0

- name: fallback-forgotten
  area: HTTP
  breaks: Does not remember the fallback host that answered
  file: build/ably-node.js
  find: '(persistOnSuccess)'
  put: '(false)'
  test: rest/unit/RSC15f/expired-not-resurrected-2

- name: fallback-kept-for-ever
  area: HTTP
  breaks: Never goes back to the primary host
  file: build/ably-node.js
  find: '.validUntil >'
  put: '.validUntil ||'
  test: rest/unit/RSC15f/expired-not-resurrected-2

- name: no-retry-count-limit
  area: HTTP
  breaks: Tries every fallback host, whatever httpMaxRetryCount says
  file: build/ably-node.js
  find: ', httpMaxRetryCount)'
  put: ', 99)'
  test: rest/unit/RSC15a/fallback-random-order-0

- name: no-retry-time-limit
  area: HTTP
  breaks: Goes on trying fallback hosts after httpMaxRetryDuration
  file: build/ably-node.js
  find: 'elapsedTime >'
  put: '0 >'
  test: rest/unit/TO3l6/extra.retry-duration-0
  cause: >-
    The specs. No test has hosts that fail slowly.

- name: error-body-ignored
  area: HTTP
  breaks: Drops the error code and message of an error response
  file: build/ably-node.js
  find: 'body.error ?'
  put: 'false ?'
  test: realtime/unit/RTC6/time-proxies-rest-0

- name: links-ignored
  area: HTTP
  breaks: Takes every page for the last
  file: build/ably-node.js
  find: '= parseRelLinks(linkHeader)'
  put: '= {}'
  test: rest/unit/TG2/has-next-is-last-0

- name: next-is-first
  area: HTTP
  breaks: Answers next() with the first page
  file: build/ably-node.js
  find: 'Params.next'
  put: 'Params.first'
  test: rest/unit/TG3/next-fetches-next-page-0

- name: no-idempotent-ids
  area: HTTP
  breaks: Publishes without idempotent message IDs
  file: build/ably-node.js
  find: '&& allEmptyIds'
  put: '&& false && allEmptyIds'
  test: rest/proxy/RSL1k4/idempotent-retry-dedup-0

- name: subscriptions-of-every-channel
  area: HTTP
  breaks: Answers a channel's listSubscriptions() for every channel
  file: build/push.js
  find: 'concatFilters: true'
  put: 'concatFilters: true, channel: undefined'
  test: rest/unit/RSH7e/list-subscriptions-with-filters-0

- name: no-tls
  area: WebSocket
  breaks: Connects in plain text although TLS is on
  file: build/ably-node.js
  find: '"wss://" :'
  put: '"ws://" :'
  test: realtime/unit/RTN1/extra.default-url-0
  cause: >-
    The specs. The one check of a WebSocket's scheme is in a section that is not a test.

- name: ping-frames-ignored
  area: WebSocket
  breaks: Does not count a ping frame as activity
  file: build/ably-node.js
  find: 'on("ping"'
  put: 'on("pong"'
  test: realtime/unit/RTN23b/ping-frame-resets-timer-2

- name: socket-close-ignored
  area: WebSocket
  breaks: Does not notice that the socket closed
  file: build/ably-node.js
  find: 'self2.onWsClose(ev)'
  put: ''
  test: realtime/unit/RTL3e/disconnected-attached-noop-0

- name: no-close-message
  area: WebSocket
  breaks: Closes the socket without sending CLOSE
  file: build/ably-node.js
  find: 'this.requestClose()'
  put: ''
  test: realtime/unit/RTN12c/extra.dropped-while-closing-stays-closed-0
  cause: >-
    The specs. No test looks for a CLOSE frame.

- name: socket-left-open
  area: WebSocket
  breaks: Leaves the socket open when it abandons a transport
  file: build/ably-node.js
  find: 'wsConnection.close()'
  put: ''
  test: realtime/unit/RTN23a/idle-timeout-reconnect-1

- name: format-not-named
  area: WebSocket
  breaks: Does not tell the server which encoding it speaks
  file: build/ably-node.js
  find: 'params.format = this'
  put: 'this.format = this'
  test: objects/unit/RTINS3/id-returns-objectid-0

- name: echo-not-disabled
  area: WebSocket
  breaks: 'Does not pass on echoMessages: false'
  file: build/ably-node.js
  find: '.echo = "false"'
  put: '.echo = "true"'
  test: realtime/unit/RTC1a/echo-messages-option-0

- name: token-not-encoded
  area: Auth
  breaks: Sends a bearer token without Base64, which RSA3b allows; only a pin sees the change
  file: build/ably-node.js
  find: 'toBase64(tokenD'
  put: '(tokenD'
  test: rest/unit/RSA4b/renewal-on-40142-0

- name: wrong-bearer-token
  area: Auth
  breaks: Sends a bearer token with its first character missing
  file: build/ably-node.js
  find: 'Base64(tokenDetails.token'
  put: 'Base64(tokenDetails.token.slice(1)'
  test: rest/unit/RSA3/token-auth-explicit-token-0

- name: auth-url-never-called
  area: Auth
  breaks: Makes up a token where it should call its authUrl
  file: build/ably-node.js
  find: 'const authHeaders = mixin('
  put: 'return cb(null, "made-up", "text/plain"); const authHeaders = mixin('
  test: rest/unit/RSA8c/authurl-invoked-for-auth-0

- name: no-renewal-on-401
  area: Auth
  breaks: Does not renew a token that a REST request had refused
  file: build/ably-node.js
  find: 'httpResult.error &&'
  put: 'false &&'
  test: rest/unit/RSA16c/updated-after-40142-renewal-3

- name: expired-token-reused
  area: Auth
  breaks: Uses a token that it knows has expired
  file: build/ably-node.js
  find: '.expires >='
  put: '.expires ||'
  test: rest/unit/RSA4b1/preemptive-renewal-0

- name: token-not-cached
  area: Auth
  breaks: Asks for a new token for every request
  file: build/ably-node.js
  find: 'this.tokenDetails = tokenResponse'
  put: 'tokenResponse'
  test: realtime/unit/RSA4c3/callback-error-connected-stays-0

- name: wrong-signature
  area: Auth
  breaks: Signs token requests with the key name in place of the secret
  file: build/ably-node.js
  find: 'Text, keySecret'
  put: 'Text, keyName'
  test: realtime/integration/RSA9a/token-request-server-accepted-0

- name: fixed-nonce
  area: Auth
  breaks: Uses one nonce for all token requests
  file: build/ably-node.js
  find: 'nonce = random()'
  put: 'nonce = "0123456789abcdef"'
  test: rest/unit/RSA9c/extra.no-params-0
  cause: >-
    The specs. No test compares the nonces of two token requests.

- name: auth-headers-dropped
  area: Auth
  breaks: Leaves authHeaders out of the request to authUrl
  file: build/ably-node.js
  find: '.authHeaders'
  put: '.none'
  test: rest/unit/RSA8c/authurl-custom-headers-2

- name: client-id-mismatch-accepted
  area: Auth
  breaks: Accepts a token that was issued to another clientId
  file: build/ably-node.js
  find: '(token.clientId)'
  put: '(null)'
  test: rest/unit/RSA7/clientid-mismatch-error-1

- name: reauth-request-ignored
  area: Auth
  breaks: Ignores the server's request to authenticate again
  file: build/ably-node.js
  find: 'this.auth.authorize()'
  put: 'Promise.resolve()'
  test: realtime/unit/RSA4c3/callback-error-connected-stays-0

- name: new-token-not-sent
  area: Auth
  breaks: Does not send a new token on the open connection
  file: build/ably-node.js
  find: 'this.send(authMsg)'
  put: ''
  test: realtime/unit/RTC8a/authorize-connected-sends-auth-0

- name: no-resume
  area: Connection
  breaks: Reconnects without asking to resume
  file: build/ably-node.js
  find: 'params.resume ='
  put: 'void'
  test: realtime/unit/RTN15b/successful-resume-0

- name: no-recover
  area: Connection
  breaks: Connects without the recovery key that it was given
  file: build/ably-node.js
  find: 'params.recover ='
  put: 'void'
  test: realtime/unit/RTC1c/recover-option-0

- name: no-idle-timeout
  area: Connection
  breaks: Never notices a silent connection
  file: build/ably-node.js
  find: '(maxPromisedIdle)'
  put: '(false)'
  test: realtime/unit/RTN23a/idle-timeout-reconnect-1

- name: never-suspended
  area: Connection
  breaks: Keeps retrying as DISCONNECTED past connectionStateTtl
  file: build/ably-node.js
  find: 'this.startSuspendTimer()'
  put: ''
  test: realtime/unit/RTL6c4/fails-conn-suspended-0

- name: no-backoff
  area: Connection
  breaks: Retries at a fixed interval
  file: build/ably-node.js
  find: '(count + 2) / 3'
  put: '1'
  test: realtime/unit/RTB1a/backoff-coefficient-sequence-0

- name: serial-stuck
  area: Connection
  breaks: Gives every message the same msgSerial
  file: build/ably-node.js
  find: 'msgSerial++'
  put: 'msgSerial'
  test: realtime/unit/RTL6j/incrementing-msg-serial-2

- name: serial-not-reset
  area: Connection
  breaks: Keeps counting msgSerial after a failed resume
  file: build/ably-node.js
  find: 'connIdChanged ||'
  put: 'false &&'
  test: realtime/unit/RTN19a2/new-serial-failed-resume-1

- name: nack-is-ack
  area: Connection
  breaks: Reports a refused message as published
  file: build/ably-node.js
  find: 'emit("nack"'
  put: 'emit("ack"'
  test: realtime/unit/RTL6j/nack-results-error-3

- name: unacked-lost
  area: Connection
  breaks: Does not resend unacknowledged messages after a reconnection
  file: build/ably-node.js
  find: '.prepend(pendingMessages)'
  put: ''
  test: realtime/unit/RTN7e/error-represents-reason-4

- name: queue-reversed
  area: Connection
  breaks: Sends queued messages last first
  file: build/ably-node.js
  find: 'queuedMessages.shift'
  put: 'queuedMessages.messages.pop'
  test: realtime/unit/RTL6c2/queued-messages-order-4

- name: queue-never-failed
  area: Connection
  breaks: Leaves queued messages waiting when the connection ends
  file: build/ably-node.js
  find: 'numQueued > 0'
  put: 'false'
  test: realtime/unit/RTN7e/error-represents-reason-4

- name: any-heartbeat-answers-ping
  area: Connection
  breaks: Takes any heartbeat as the answer to its ping
  file: build/ably-node.js
  find: 'responseId === id'
  put: 'true'
  test: realtime/unit/RTN13e/no-id-heartbeat-ignored-1

- name: further-connected-ignored
  area: Connection
  breaks: Ignores a further CONNECTED message, and emits no UPDATE
  file: build/ably-node.js
  find: '(connectedErr, _'
  put: '() => (connectedErr, _'
  test: realtime/unit/RTC8a/authorize-connected-sends-auth-0

- name: no-reattach
  area: Channels
  breaks: Does not attach its channels again after a reconnection
  file: build/ably-node.js
  find: 'this.onTransportActive()'
  put: ''
  test: objects/unit/RTINS3/id-returns-objectid-0

- name: channel-serial-not-kept
  area: Channels
  breaks: Does not keep the channelSerial to attach from
  file: build/ably-node.js
  find: 'this.setChannelSerial('
  put: 'void ('
  test: realtime/unit/RTL4c1/includes-channel-serial-0

- name: modes-not-sent
  area: Channels
  breaks: Attaches without the requested modes
  file: build/ably-node.js
  find: 'attachMsg.encodeModesToFlags'
  put: 'void '
  test: realtime/unit/RTL4l/modes-encoded-as-flags-0

- name: no-implicit-attach
  area: Channels
  breaks: Does not attach on subscribe
  file: build/ably-node.js
  find: '= await this.attach()'
  put: '= null'
  test: realtime/unit/RTL7g/implicit-attach-initialized-0

- name: server-detach-final
  area: Channels
  breaks: Stays detached when the server detaches the channel
  file: build/ably-node.js
  find: 'requestState("attaching", d'
  put: 'notifyState("detached", d'
  test: realtime/unit/RTL14/cancels-pending-timers-4

- name: always-resumed
  area: Channels
  breaks: Reports continuity after every attach
  file: build/ably-node.js
  find: 'message.hasFlag("RESUMED")'
  put: 'true'
  test: realtime/unit/RTL12/update-emits-with-error-0

- name: messages-reversed
  area: Channels
  breaks: Delivers the messages of one frame last first
  file: build/ably-node.js
  find: 'this.onEvent(messages'
  put: 'this.onEvent(messages.reverse()'
  test: realtime/unit/RTL7a/multiple-messages-per-protocol-1

- name: delete-is-update
  area: Channels
  breaks: Sends an update where it should delete a message
  file: build/ably-node.js
  find: 'sendUpdate(message, "message.delete"'
  put: 'sendUpdate(message, "message.update"'
  test: realtime/unit/RTL32b/delete-message-action-1

- name: delta-base-unchecked
  area: Channels
  breaks: Applies a delta without checking which message it follows
  file: build/ably-node.js
  find: '.delta.from !=='
  put: '.delta.none &&'
  test: realtime/unit/RTL20/mismatched-id-triggers-recovery-0

- name: attach-never-times-out
  area: Channels
  breaks: Waits for ATTACHED or DETACHED for ever
  file: build/ably-node.js
  find: 'this.timeoutPendingState()'
  put: ''
  test: realtime/unit/RTL4f/timeout-to-suspended-0

- name: channels-outlive-connection
  area: Channels
  breaks: Leaves channels attached when the connection fails
  file: build/ably-node.js
  find: 'failed: "failed"'
  put: 'failed: "attached"'
  test: realtime/unit/RTL3a/failed-attached-to-failed-0

- name: stale-presence-wins
  area: Presence
  breaks: Lets an older presence message replace a newer one
  file: build/ably-node.js
  find: 'msgSerial > existing'
  put: 'msgSerial !== existing'
  test: realtime/unit/RTP2c/sync-uses-same-newness-0

- name: members-keyed-by-client
  area: Presence
  breaks: Merges the members that share a clientId
  file: build/ably-node.js
  find: '":" + item.connectionId'
  put: '""'
  test: realtime/unit/RTP2/multiple-members-coexist-1

- name: no-leave-after-sync
  area: Presence
  breaks: Emits no LEAVE for members that a sync left out
  file: build/ably-node.js
  find: 'valuesArray(this.residualMembers)'
  put: '[]'
  test: realtime/unit/RTP19/stale-members-leave-after-sync-0

- name: sync-ends-early
  area: Presence
  breaks: Ends a presence sync at its first page
  file: build/ably-node.js
  find: '&& !syncCursor'
  put: ''
  test: realtime/unit/RTP13/sync-complete-attribute-0

- name: get-does-not-wait
  area: Presence
  breaks: Answers get() before the sync is complete
  file: build/ably-node.js
  find: 'await members.waitSync()'
  put: ''
  test: realtime/integration/RTP2/sync-delivers-members-0

- name: no-reentry
  area: Presence
  breaks: Does not enter its members again after a loss of continuity
  file: build/ably-node.js
  find: 'this._ensureMyMembersPresent()'
  put: ''
  test: realtime/unit/RTP17i/auto-reentry-on-attached-0

- name: queued-presence-lost
  area: Presence
  breaks: Never sends presence that was queued while attaching
  file: build/ably-node.js
  find: '(pendingPresCount)'
  put: '(false)'
  test: realtime/unit/RTP5b/attached-sends-queued-presence-0

- name: leave-during-sync-forgotten
  area: Presence
  breaks: Keeps a member that left during a sync
  file: build/ably-node.js
  find: 'action = "absent"'
  put: 'action = "present"'
  test: realtime/unit/RTP2/values-excludes-absent-2

- name: increment-overwrites
  area: Objects
  breaks: Sets a counter to the increment
  file: build/liveobjects.js
  find: '+= op.number'
  put: '= op.number'
  test: objects/unit/RTINS14/increment-delegates-0

- name: decrement-adds
  area: Objects
  breaks: Adds on decrement
  file: build/liveobjects.js
  find: '-amount);'
  put: 'amount);'
  test: objects/unit/RTINS15/decrement-delegates-0

- name: replay-applied
  area: Objects
  breaks: Applies an operation again when it is repeated
  file: build/liveobjects.js
  find: '> siteSerial'
  put: '>= siteSerial'
  test: objects/unit/RTLO4a/reject-equal-serial-0

- name: older-write-wins
  area: Objects
  breaks: Lets an older write replace a map entry
  file: build/liveobjects.js
  find: '> mapEntrySerial'
  put: '!== mapEntrySerial'
  test: objects/unit/RTLM9/lww-reject-stale-0

- name: buffered-operations-lost
  area: Objects
  breaks: Drops the operations that arrive during a sync
  file: build/liveobjects.js
  find: '_bufferedObjectOperations.push'
  put: '_bufferedObjectOperations.concat'
  test: objects/unit/RTO8a/buffer-during-syncing-0

- name: echo-applied-twice
  area: Objects
  breaks: Applies its own operation on the ACK and again on the echo
  file: build/liveobjects.js
  find: 'Serials.has(serial)'
  put: 'Serials.none'
  test: objects/unit/RTO9a3/dedup-applied-on-ack-0

- name: deleted-object-lives
  area: Objects
  breaks: Goes on applying operations to a deleted object
  file: build/liveobjects.js
  find: '_tombstone = true'
  put: '_tombstone = false'
  test: objects/unit/RTLO5/object-delete-tombstones-0

- name: tombstones-collected-early
  area: Objects
  breaks: Collects deleted objects without the grace period
  file: build/liveobjects.js
  find: 'obj.tombstonedAt()'
  put: '0'
  test: objects/unit/RTO10c1b/extra.deleted-object-0
  cause: >-
    The specs. Their tests of RTO10 look only after the grace period.

- name: no-path-events
  area: Objects
  breaks: Does not tell path subscribers of updates
  file: build/liveobjects.js
  find: 'this._notifyPathSubscriptions(update)'
  put: ''
  test: objects/unit/RTPO19/subscribe-receives-events-0

- name: absent-objects-kept
  area: Objects
  breaks: Keeps the objects that a sync left out
  file: build/liveobjects.js
  find: 'extraObjectIds.forEach'
  put: 'void '
  test: objects/unit/RTO5c2/remove-absent-objects-0

- name: junk-to-object-listener
  area: Objects
  breaks: Passes junk to the listeners of an object
  file: build/liveobjects.js
  find: '/* updated */, event)'
  put: ', "junk")'
  test: objects/unit/RTLO4b4d/update-has-object-message-0

- name: junk-to-instance-listener
  area: Objects
  breaks: Passes junk to the listeners of an Instance
  file: build/liveobjects.js
  find: "object: this,\n        message:"
  put: 'object: "junk", message:'
  test: objects/unit/RTINS16/subscribe-receives-events-0

- name: actions-as-text
  area: WebSocket
  breaks: Sends each action as its name in place of its number
  file: build/ably-node.js
  find: 'serialize2(message,'
  put: 'serialize2({ ...message, action: ActionName[message.action].toLowerCase() },'
  test: realtime/unit/RTL4c/sends-attach-message-1

- name: wrong-event-in-change
  area: Channels
  breaks: Gives a state change the previous state as its event
  file: build/ably-node.js
  find: 'if (current === "attached") {'
  put: 'this.event = previous; if (current === "attached") {'
  test: realtime/unit/RTL2d/state-change-object-structure-0

- name: crash-for-refusal
  area: Connection
  breaks: Crashes with a TypeError where it should refuse a ping while not connected
  file: build/ably-node.js
  find: 'message: "Unable to ping'
  put: 'message: null.text + "Unable to ping'
  test: realtime/unit/RTN13b/ping-error-closed-2

- name: crash-without-objects-plugin
  area: Channels
  breaks: Crashes at a state change of a channel that has no LiveObjects plugin
  file: build/ably-node.js
  find: "if (this._object) {\n      this._object.actOnChannelState"
  put: '{ this._object.actOnChannelState'
  test: realtime/unit/RTL5d/normal-detach-flow-0

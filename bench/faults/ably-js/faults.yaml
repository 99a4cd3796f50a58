# Single faults for copies of ably-js. ../README.md gives the format.

- name: no-request-body
  area: HTTP
  breaks: Sends every request without its body
  file: build/ably-node.js
  find: 'doOptions.body ='
  put: 'void'

- name: no-query
  area: HTTP
  breaks: Sends every request without its query parameters
  file: build/ably-node.js
  find: '.searchParams ='
  put: '.context ='

- name: no-fallback
  area: HTTP
  breaks: Never tries a fallback host
  file: build/ably-node.js
  find: 'hosts.length === 1'
  put: 'true'

- name: 4xx-is-success
  area: HTTP
  breaks: Takes a 4xx response for success
  file: build/ably-node.js
  find: '(statusCode >= 300'
  put: '(statusCode >= 500'

- name: no-fallback-on-5xx
  area: HTTP
  breaks: Does not fall back after a 5xx response
  file: build/ably-node.js
  find: '<= 504'
  put: '< 500'

- name: fallback-on-4xx
  area: HTTP
  breaks: Falls back after a 4xx response too
  file: build/ably-node.js
  find: '500 && statusCode'
  put: '400 && statusCode'

- name: no-fallback-on-dns
  area: HTTP
  breaks: Does not fall back when the host name does not resolve
  file: build/ably-node.js
  find: '=== "ENOTFOUND"'
  put: '=== ""'
  cause: >-
    The specs. Their test of this fails on the clean SDK, because its mock answers `/time` with an
    object.

- name: no-request-timeout
  area: HTTP
  breaks: Waits for a response for ever
  file: build/ably-node.js
  find: 'doOptions.timeout ='
  put: 'void'

- name: fallback-forgotten
  area: HTTP
  breaks: Does not remember the fallback host that answered
  file: build/ably-node.js
  find: '(persistOnSuccess)'
  put: '(false)'

- name: fallback-kept-for-ever
  area: HTTP
  breaks: Never goes back to the primary host
  file: build/ably-node.js
  find: '.validUntil >'
  put: '.validUntil ||'

- name: no-retry-count-limit
  area: HTTP
  breaks: Tries every fallback host, whatever httpMaxRetryCount says
  file: build/ably-node.js
  find: ', httpMaxRetryCount)'
  put: ', 99)'
  cause: >-
    The specs. No test that passes counts the fallback hosts that were tried.

- name: no-retry-time-limit
  area: HTTP
  breaks: Goes on trying fallback hosts after httpMaxRetryDuration
  file: build/ably-node.js
  find: 'elapsedTime >'
  put: '0 >'
  cause: >-
    The specs. No test has hosts that fail slowly.

- name: error-body-ignored
  area: HTTP
  breaks: Drops the error code and message of an error response
  file: build/ably-node.js
  find: 'body.error ?'
  put: 'false ?'

- name: next-is-first
  area: HTTP
  breaks: Answers next() with the first page
  file: build/ably-node.js
  find: 'Params.next'
  put: 'Params.first'

- name: no-idempotent-ids
  area: HTTP
  breaks: Publishes without idempotent message IDs
  file: build/ably-node.js
  find: '&& allEmptyIds'
  put: '&& false && allEmptyIds'

- name: no-tls
  area: WebSocket
  breaks: Connects in plain text although TLS is on
  file: build/ably-node.js
  find: '"wss://" :'
  put: '"ws://" :'
  cause: >-
    The specs. The one check of a WebSocket's scheme is in a section that is not a test.

- name: ping-frames-ignored
  area: WebSocket
  breaks: Does not count a ping frame as activity
  file: build/ably-node.js
  find: 'on("ping"'
  put: 'on("pong"'
  cause: >-
    The specs. Their tests of RTN23b look at the state, which an immediate reconnection restores, or
    stop within the 100 ms that ably-js adds to the idle limit.

- name: socket-close-ignored
  area: WebSocket
  breaks: Does not notice that the socket closed
  file: build/ably-node.js
  find: 'self2.onWsClose(ev)'
  put: ''

- name: no-close-message
  area: WebSocket
  breaks: Closes the socket without sending CLOSE
  file: build/ably-node.js
  find: 'this.requestClose()'
  put: ''
  cause: >-
    The specs. No test looks for a CLOSE frame.

- name: socket-left-open
  area: WebSocket
  breaks: Leaves the socket open when it abandons a transport
  file: build/ably-node.js
  find: 'wsConnection.close()'
  put: ''

- name: format-not-named
  area: WebSocket
  breaks: Does not tell the server which encoding it speaks
  file: build/ably-node.js
  find: 'params.format = this'
  put: 'this.format = this'

- name: echo-not-disabled
  area: WebSocket
  breaks: 'Does not pass on echoMessages: false'
  file: build/ably-node.js
  find: '.echo = "false"'
  put: '.echo = "true"'
  cause: >-
    The specs. Their test of RTC1a fails on the clean SDK in its first case, which demands
    `echo=true` by default.

- name: token-not-encoded
  area: Auth
  breaks: Sends a bearer token without Base64
  file: build/ably-node.js
  find: 'toBase64(tokenD'
  put: '(tokenD'
  cause: >-
    Neither the specs nor the runner. RSA3b makes the encoding optional, so the copy still conforms.

- name: no-renewal-on-401
  area: Auth
  breaks: Does not renew a token that a REST request had refused
  file: build/ably-node.js
  find: 'httpResult.error &&'
  put: 'false &&'

- name: expired-token-reused
  area: Auth
  breaks: Uses a token that it knows has expired
  file: build/ably-node.js
  find: '.expires >='
  put: '.expires ||'
  cause: >-
    The specs. Their test of RSA4b1 fails on the clean SDK, because it does not ask for the server's
    time first.

- name: token-not-cached
  area: Auth
  breaks: Asks for a new token for every request
  file: build/ably-node.js
  find: 'this.tokenDetails = tokenResponse'
  put: 'tokenResponse'

- name: wrong-signature
  area: Auth
  breaks: Signs token requests with the key name in place of the secret
  file: build/ably-node.js
  find: 'Text, keySecret'
  put: 'Text, keyName'

- name: fixed-nonce
  area: Auth
  breaks: Uses one nonce for all token requests
  file: build/ably-node.js
  find: 'nonce = random()'
  put: 'nonce = "0123456789abcdef"'
  cause: >-
    The specs. No test compares the nonces of two token requests.

- name: auth-headers-dropped
  area: Auth
  breaks: Leaves authHeaders out of the request to authUrl
  file: build/ably-node.js
  find: '.authHeaders'
  put: '.none'
  cause: >-
    The specs. Their test of this fails on the clean SDK, because its token has no `issued`.

- name: client-id-mismatch-accepted
  area: Auth
  breaks: Accepts a token that was issued to another clientId
  file: build/ably-node.js
  find: '(token.clientId)'
  put: '(null)'

- name: reauth-request-ignored
  area: Auth
  breaks: Ignores the server's request to authenticate again
  file: build/ably-node.js
  find: 'this.auth.authorize()'
  put: 'Promise.resolve()'

- name: new-token-not-sent
  area: Auth
  breaks: Does not send a new token on the open connection
  file: build/ably-node.js
  find: 'this.send(authMsg)'
  put: ''

- name: no-resume
  area: Connection
  breaks: Reconnects without asking to resume
  file: build/ably-node.js
  find: 'params.resume ='
  put: 'void'

- name: no-recover
  area: Connection
  breaks: Connects without the recovery key that it was given
  file: build/ably-node.js
  find: 'params.recover ='
  put: 'void'

- name: no-idle-timeout
  area: Connection
  breaks: Never notices a silent connection
  file: build/ably-node.js
  find: '(maxPromisedIdle)'
  put: '(false)'

- name: never-suspended
  area: Connection
  breaks: Keeps retrying as DISCONNECTED past connectionStateTtl
  file: build/ably-node.js
  find: 'this.startSuspendTimer()'
  put: ''

- name: no-backoff
  area: Connection
  breaks: Retries at a fixed interval
  file: build/ably-node.js
  find: '(count + 2) / 3'
  put: '1'

- name: serial-stuck
  area: Connection
  breaks: Gives every message the same msgSerial
  file: build/ably-node.js
  find: 'msgSerial++'
  put: 'msgSerial'

- name: serial-not-reset
  area: Connection
  breaks: Keeps counting msgSerial after a failed resume
  file: build/ably-node.js
  find: 'connIdChanged ||'
  put: 'false &&'
  cause: >-
    The specs. Their test of this fails on the clean SDK, because its error has no `statusCode`.

- name: nack-is-ack
  area: Connection
  breaks: Reports a refused message as published
  file: build/ably-node.js
  find: 'emit("nack"'
  put: 'emit("ack"'

- name: unacked-lost
  area: Connection
  breaks: Does not resend unacknowledged messages after a reconnection
  file: build/ably-node.js
  find: '.prepend(pendingMessages)'
  put: ''

- name: queue-reversed
  area: Connection
  breaks: Sends queued messages last first
  file: build/ably-node.js
  find: 'queuedMessages.shift'
  put: 'queuedMessages.messages.pop'

- name: queue-never-failed
  area: Connection
  breaks: Leaves queued messages waiting when the connection ends
  file: build/ably-node.js
  find: 'numQueued > 0'
  put: 'false'

- name: any-heartbeat-answers-ping
  area: Connection
  breaks: Takes any heartbeat as the answer to its ping
  file: build/ably-node.js
  find: 'responseId === id'
  put: 'true'
  cause: >-
    The specs. Their tests of RTN13e send the right heartbeat straight after the wrong one, and
    cannot tell which answered.

- name: further-connected-ignored
  area: Connection
  breaks: Ignores a further CONNECTED message, and emits no UPDATE
  file: build/ably-node.js
  find: '(connectedErr, _'
  put: '() => (connectedErr, _'

- name: no-reattach
  area: Channels
  breaks: Does not attach its channels again after a reconnection
  file: build/ably-node.js
  find: 'this.onTransportActive()'
  put: ''

- name: channel-serial-not-kept
  area: Channels
  breaks: Does not keep the channelSerial to attach from
  file: build/ably-node.js
  find: 'this.setChannelSerial('
  put: 'void ('

- name: modes-not-sent
  area: Channels
  breaks: Attaches without the requested modes
  file: build/ably-node.js
  find: 'attachMsg.encodeModesToFlags'
  put: 'void '

- name: no-implicit-attach
  area: Channels
  breaks: Does not attach on subscribe
  file: build/ably-node.js
  find: '= await this.attach()'
  put: '= null'

- name: server-detach-final
  area: Channels
  breaks: Stays detached when the server detaches the channel
  file: build/ably-node.js
  find: 'requestState("attaching", d'
  put: 'notifyState("detached", d'

- name: always-resumed
  area: Channels
  breaks: Reports continuity after every attach
  file: build/ably-node.js
  find: 'message.hasFlag("RESUMED")'
  put: 'true'

- name: messages-reversed
  area: Channels
  breaks: Delivers the messages of one frame last first
  file: build/ably-node.js
  find: 'this.onEvent(messages'
  put: 'this.onEvent(messages.reverse()'

- name: delta-base-unchecked
  area: Channels
  breaks: Applies a delta without checking which message it follows
  file: build/ably-node.js
  find: '.delta.from !=='
  put: '.delta.none &&'

- name: attach-never-times-out
  area: Channels
  breaks: Waits for ATTACHED or DETACHED for ever
  file: build/ably-node.js
  find: 'this.timeoutPendingState()'
  put: ''

- name: channels-outlive-connection
  area: Channels
  breaks: Leaves channels attached when the connection fails
  file: build/ably-node.js
  find: 'failed: "failed"'
  put: 'failed: "attached"'

- name: stale-presence-wins
  area: Presence
  breaks: Lets an older presence message replace a newer one
  file: build/ably-node.js
  find: 'msgSerial > existing'
  put: 'msgSerial !== existing'

- name: members-keyed-by-client
  area: Presence
  breaks: Merges the members that share a clientId
  file: build/ably-node.js
  find: '":" + item.connectionId'
  put: '""'

- name: no-leave-after-sync
  area: Presence
  breaks: Emits no LEAVE for members that a sync left out
  file: build/ably-node.js
  find: 'valuesArray(this.residualMembers)'
  put: '[]'

- name: sync-ends-early
  area: Presence
  breaks: Ends a presence sync at its first page
  file: build/ably-node.js
  find: '&& !syncCursor'
  put: ''

- name: get-does-not-wait
  area: Presence
  breaks: Answers get() before the sync is complete
  file: build/ably-node.js
  find: 'await members.waitSync()'
  put: ''

- name: no-reentry
  area: Presence
  breaks: Does not enter its members again after a loss of continuity
  file: build/ably-node.js
  find: 'this._ensureMyMembersPresent()'
  put: ''
  cause: >-
    The specs, with the SDK. Their unit tests of re-entry fail on the clean SDK, which needs
    `connectionDetails` in CONNECTED.

- name: queued-presence-lost
  area: Presence
  breaks: Never sends presence that was queued while attaching
  file: build/ably-node.js
  find: '(pendingPresCount)'
  put: '(false)'

- name: leave-during-sync-forgotten
  area: Presence
  breaks: Keeps a member that left during a sync
  file: build/ably-node.js
  find: 'action = "absent"'
  put: 'action = "present"'

- name: increment-overwrites
  area: Objects
  breaks: Sets a counter to the increment
  file: build/liveobjects.js
  find: '+= op.number'
  put: '= op.number'

- name: decrement-adds
  area: Objects
  breaks: Adds on decrement
  file: build/liveobjects.js
  find: '-amount);'
  put: 'amount);'

- name: replay-applied
  area: Objects
  breaks: Applies an operation again when it is repeated
  file: build/liveobjects.js
  find: '> siteSerial'
  put: '>= siteSerial'

- name: older-write-wins
  area: Objects
  breaks: Lets an older write replace a map entry
  file: build/liveobjects.js
  find: '> mapEntrySerial'
  put: '!== mapEntrySerial'

- name: buffered-operations-lost
  area: Objects
  breaks: Drops the operations that arrive during a sync
  file: build/liveobjects.js
  find: '_bufferedObjectOperations.push'
  put: '_bufferedObjectOperations.concat'

- name: echo-applied-twice
  area: Objects
  breaks: Applies its own operation on the ACK and again on the echo
  file: build/liveobjects.js
  find: 'Serials.has(serial)'
  put: 'Serials.none'

- name: deleted-object-lives
  area: Objects
  breaks: Goes on applying operations to a deleted object
  file: build/liveobjects.js
  find: '_tombstone = true'
  put: '_tombstone = false'

- name: tombstones-collected-early
  area: Objects
  breaks: Collects deleted objects without the grace period
  file: build/liveobjects.js
  find: 'obj.tombstonedAt()'
  put: '0'
  cause: >-
    The specs. Their tests of RTO10 look only after the grace period.

- name: no-path-events
  area: Objects
  breaks: Does not tell path subscribers of updates
  file: build/liveobjects.js
  find: 'this._notifyPathSubscriptions(update)'
  put: ''

- name: absent-objects-kept
  area: Objects
  breaks: Keeps the objects that a sync left out
  file: build/liveobjects.js
  find: 'extraObjectIds.forEach'
  put: 'void '

- name: junk-to-object-listener
  area: Objects
  breaks: Passes junk to the listeners of an object
  file: build/liveobjects.js
  find: '/* updated */, event)'
  put: ', "junk")'

- name: actions-as-text
  area: WebSocket
  breaks: Sends each action as its name in place of its number
  file: build/ably-node.js
  find: 'serialize2(message,'
  put: 'serialize2({ ...message, action: ActionName[message.action].toLowerCase() },'

- name: wrong-event-in-change
  area: Channels
  breaks: Gives a state change the previous state as its event
  file: build/ably-node.js
  find: 'if (current === "attached") {'
  put: 'this.event = previous; if (current === "attached") {'

- name: crash-for-refusal
  area: Connection
  breaks: Crashes with a TypeError where it should refuse a ping while not connected
  file: build/ably-node.js
  find: 'message: "Unable to ping'
  put: 'message: null.text + "Unable to ping'

- name: crash-without-objects-plugin
  area: Channels
  breaks: Crashes at a state change of a channel that has no LiveObjects plugin
  file: build/ably-node.js
  find: "if (this._object) {\n      this._object.actOnChannelState"
  put: '{ this._object.actOnChannelState'

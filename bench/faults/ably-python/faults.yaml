# Single faults for copies of ably-python. ../README.md gives the format.

- name: no-request-body
  area: HTTP
  breaks: Sends every request without its body
  file: ably/http/http.py
  find: 'content=body,'
  put: 'content=None,'
  test: rest/unit/RSAN1c6/publish-post-annotation-create-0

- name: no-fallback
  area: HTTP
  breaks: Never tries a fallback host
  file: ably/http/http.py
  find: 'retry_count == len(hosts) - 1'
  put: 'True'
  test: rest/unit/RSC15f/expired-not-resurrected-2

- name: 4xx-is-success
  area: HTTP
  breaks: Takes a 4xx response for success
  file: ably/util/exceptions.py
  find: 'response.status_code < 300'
  put: 'response.status_code < 500'
  test: realtime/unit/RTC5/stats-proxies-rest-0

- name: no-next-page
  area: HTTP
  breaks: Ignores the link to the next page
  file: ably/http/paginatedresult.py
  find: "'next' in links"
  put: 'False'
  test: realtime/unit/RTC5/stats-proxies-rest-0

- name: text-frames-for-msgpack
  area: WebSocket
  breaks: Asks for msgpack, but writes JSON
  file: ably/transport/websockettransport.py
  find: 'raw_msg = msgpack.packb(message, use_bin_type=True)'
  put: 'raw_msg = json.dumps(message)'
  test: realtime/unit/RTC8a/authorize-connected-sends-auth-0

- name: no-idle-timeout
  area: WebSocket
  breaks: Keeps a connection that has gone silent
  file: ably/transport/websockettransport.py
  find: 'await self.disconnect(AblyException(msg'
  put: '(AblyException(msg'
  test: realtime/unit/RTN23a/idle-timeout-reconnect-1

- name: no-token-renewal
  area: Auth
  breaks: Does not renew a token that a REST request was refused for
  file: ably/http/http.py
  find: 'is_token_error(e) and not retried'
  put: 'False'
  test: rest/unit/RSA4b/renewal-on-40140-1

- name: wrong-mac
  area: Auth
  breaks: Signs token requests with the wrong hash
  file: ably/types/tokenrequest.py
  find: 'hashlib.sha256'
  put: 'hashlib.sha1'
  test: realtime/integration/RSA9a/token-request-server-accepted-0

- name: no-resume
  area: Connection
  breaks: Reconnects without asking to resume
  file: ably/realtime/connectionmanager.py
  find: 'params["resume"]'
  put: 'params["unused"]'
  test: realtime/unit/RTN15b/successful-resume-0

- name: serial-stands-still
  area: Connection
  breaks: Gives every message the same msgSerial
  file: ably/realtime/connectionmanager.py
  find: 'self.msg_serial += 1'
  put: 'pass'
  test: realtime/unit/RTL6j/incrementing-msg-serial-2

- name: modes-not-sent
  area: Channels
  breaks: Attaches without the channel's modes
  file: ably/realtime/channel.py
  find: 'flags |= encode_channel_mode('
  put: 'encode_channel_mode('
  test: realtime/unit/RTL4l/modes-encoded-as-flags-0

- name: older-presence-wins
  area: Presence
  breaks: Keeps the older of two presence messages
  file: ably/realtime/presencemap.py
  find: "item_parts['msgSerial'] > existing"
  put: "item_parts['msgSerial'] < existing"
  test: realtime/unit/RTP17b/enter-overwrites-enter-2

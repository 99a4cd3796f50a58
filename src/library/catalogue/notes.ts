// What the library's code cannot tell of its names: their types, and a sentence for an editor.
// A name that has no note is still known, with no type.
import type { ObjectName } from './specimens.js';

/**
 * The type of a field or of a result, a sentence, and the types of some parameters. `[T]` is a
 * list, `io T` a future, and `(T)` a handler that is given a T.
 */
export type Note = readonly [type: string, about: string, parameters?: Record<string, string>];

/** A key may list several names. */
export type Notes = Record<string, Note>;

const FRAME = { message: 'ProtocolMessage' };

const ADDRESS: Notes = {
  scheme: ['String', 'One of http, https, ws and wss.'],
  'host hostname': ['String', 'The host that was dialled.'],
  port: ['Int', 'The port that was dialled.'],
  tls: ['Bool', 'Whether the client asked for TLS.'],
  'path pathname': ['String', 'The path, still percent-encoded.'],
  path_segments: ['[String]', 'The parts of the path, decoded.'],
  origin: ['String', 'The scheme and the host, with the port if it is not the usual one.'],
  'query query_string': ['String', 'The query as it was sent.'],
  'query_params query_parameters params': ['Dict', 'The parameters of the query, decoded.'],
};

const INCOMING: Notes = {
  ...ADDRESS,
  url: ['URL', 'The whole address.'],
  headers: ['Dict', 'The headers. Their names ignore letter case.'],
  timestamp: ['Time', "When it happened, on the test's clock."],
  respond_with_refused: ['', 'Refuses the connection.'],
  respond_with_dns_error: ['', 'Fails as if the host had no address.'],
  respond_with_timeout: ['', 'Gives no answer, so that the SDK times out.'],
};

const SERVER: Notes = {
  send_to_client: ['', 'Sends a protocol message.', FRAME],
  send_to_client_and_close: ['', 'Sends a protocol message, then closes the WebSocket.', FRAME],
  send_to_client_raw: ['', 'Sends text, bytes or a map exactly as given.'],
  send_ping_frame: ['', 'Sends a WebSocket ping frame.'],
  simulate_disconnect: ['', 'Drops the connection, with no close frame.'],
  'close close_from_server': ['', 'Closes the WebSocket with a close frame.'],
};

export const MEMBER_NOTES: Record<ObjectName, Notes> = {
  MockHttpClient: {
    'captured_requests requests': ['[PendingRequest]', 'Every request so far, oldest first.'],
    request_count: ['Int', 'How many requests there have been.'],
    last_request: ['PendingRequest', 'The newest request, or null.'],
    connection_attempts: ['[PendingConnection]', 'Every attempt to connect so far.'],
    onConnectionAttempt: ['(PendingConnection)', 'Answers each attempt to connect.'],
    onRequest: ['(PendingRequest)', 'Answers each request that no queued response takes.'],
    await_connection_attempt: ['io PendingConnection', 'Waits for the next attempt to connect.'],
    await_request: ['io PendingRequest', 'Waits for the next request.'],
    reset: ['', 'Clears what was queued and captured, and keeps the handlers.'],
    queue_response: ['', 'Queues the answer to one request.'],
    queue_responses: ['', 'Queues the same answer for several requests.'],
    queue_response_for_host: ['', 'Queues the answer to one request to this host.'],
    queue_response_for_url: ['', 'Queues the answer to one request for this URL.'],
    queue_delayed_response: ['', 'Queues an answer that is sent after a delay.'],
    queue_timeout: ['', 'Leaves one request unanswered.'],
    queue_connection_refused: ['', 'Refuses the connection of one request.'],
    queue_dns_error: ['', 'Fails one request as if its host had no address.'],
  },
  PendingConnection: {
    ...INCOMING,
    respond_with_success: ['', 'Accepts the connection.'],
    respond_with_timeout: ['', 'Fails at once with the "timed out" error of the system.'],
  },
  PendingRequest: {
    ...INCOMING,
    method: ['String', 'The HTTP method, in capitals.'],
    body: ['any', 'Null, text, or bytes if it is msgpack. Read it with parse_json.'],
    respond_with: ['', 'Answers the request. A map or a list is encoded as the request asks.'],
    respond_with_delay: ['', 'Answers the request after a delay.'],
    respond_in_chunks: ['', 'Answers the request, with its body in chunks of that many bytes.'],
    respond_with_reset: ['', 'Resets the connection.'],
  },
  URL: { ...ADDRESS, 'href to_string': ['String', 'The address as text.'] },
  MockWebSocket: {
    ...SERVER,
    events: ['[MockEvent]', 'All that has happened on its connections, in order.'],
    active_connection: ['WebSocketConnection', 'The connection that is open, or null.'],
    'connect_attempts connection_attempts': ['[WebSocketConnection]', 'Every attempt so far.'],
    last_connect_url: ['URL', 'The address of the newest attempt, or null.'],
    captured_messages: ['[ProtocolMessage]', 'Every message from the client so far.'],
    onConnectionAttempt: ['(WebSocketConnection)', 'Answers each attempt to connect.'],
    onConnectivityCheck: ['(WebSocketConnection)', 'Answers a check that WebSockets work.'],
    onMessageFromClient: ['(ProtocolMessage)', 'Is given each message from the client.'],
    onTextDataFrame: ['(String)', 'Is given each text frame, before it is decoded.'],
    onBinaryDataFrame: ['(Binary)', 'Is given each binary frame, before it is decoded.'],
    await_connection_attempt: ['io WebSocketConnection', 'Waits for the next attempt to connect.'],
    'await_next_message_from_client await_client_message': [
      'io ProtocolMessage',
      'Waits for the next message from the client, or the next with this action.',
    ],
    await_client_close: ['io Dict', 'Waits for a close frame, and gives its code and reason.'],
    on_connect: ['', 'Sets how attempts are answered.', { handler: '(WebSocketConnection)' }],
    'on_message on_client_message': [
      '',
      'Adds a handler for messages from the client.',
      { handler: '(ProtocolMessage)' },
    ],
    reset: ['', 'Forgets its events, connections and messages.'],
  },
  WebSocketConnection: {
    ...INCOMING,
    ...SERVER,
    protocol: ['String', 'The content type of its frames.'],
    is_open: ['Bool', 'Whether it was accepted and has not closed.'],
    is_closed: ['Bool', 'Whether it has closed.'],
    close_answered: ['Bool', "Whether the client answered the server's close frame."],
    respond_with_success: [
      '',
      'Accepts the connection, and sends the message if one is given.',
      { connected_message: 'ProtocolMessage' },
    ],
    respond_with_connected: ['', 'Accepts the connection, and sends CONNECTED.', FRAME],
    respond_with_error: ['', 'Accepts the connection, sends an ERROR, and closes it.'],
  },
  MockEvent: {
    type: ['any', 'A MockEventType, such as CONNECTION_ATTEMPT or MESSAGE_FROM_CLIENT.'],
    timestamp: INCOMING.timestamp!,
    data: ['any', 'The connection, message or error that the event is about.'],
    connection: ['WebSocketConnection', 'The connection that it happened on.'],
    url: ['URL', 'The address of that connection.'],
    message: ['any', 'The message, if one was sent.'],
    direction: ['String', 'For a message: client_to_server or server_to_client.'],
    'code reason': ['any', "From the client's close frame."],
    answer: ['Bool', "Whether this close frame answers the server's own."],
  },
  MockNetworkListener: {
    simulate_network_lost: ['', 'Tells the SDK that the network has gone.'],
    simulate_network_available: ['', 'Tells the SDK that the network is back.'],
  },
  MockPushStorage: {
    fail_reads: ['Bool', 'While true, getItem fails.'],
    fail_writes: ['Bool', 'While true, setItem and removeItem fail.'],
    onOperation: ['(Dict)', 'Is given the type, key and value of each operation, before it runs.'],
    getItem: ['io String', 'Reads one value, or null.'],
    setItem: ['io any', 'Stores one value.'],
    removeItem: ['io any', 'Removes one value.'],
    dump: ['Dict', 'Gives a copy of all that is stored.'],
    seed: ['', 'Stores these values at once.'],
  },
  MockPushPlatform: {
    platform: ['String', "The device's platform."],
    formFactor: ['String', "The device's form factor."],
    storage: ['MockPushStorage', "The device's store."],
    requestToken: ['any', 'Gives the push token of the device.'],
  },
  ProxySession: {
    session_id: ['String', "The session's ID."],
    proxy_host: ['String', 'The host for the client to dial.'],
    proxy_port: ['Int', 'The port for the client to dial.'],
    add_rules: ['', 'Adds rules, at the end unless the position is "prepend".'],
    trigger_action: ['', 'Does an action at once, such as a disconnect.'],
    get_log: ['[Dict]', 'Gives all that has crossed the proxy.'],
    close: ['', 'Ends the session.'],
  },
};

/** By each function's first name. A mock's parameters have the types of its fields. */
export const FUNCTION_NOTES: Notes = {
  MockHttpClient: ['MockHttpClient', 'Makes a mock of the HTTP side of the service.'],
  MockRest: [
    'MockHttpClient',
    'Makes and installs an HTTP mock whose handler takes (method, path, params).',
    { onRequest: 'any' },
  ],
  HttpResponse: ['any', 'An answer that an onRequest handler may return.'],
  MockWebSocket: ['MockWebSocket', 'Makes a mock of the WebSocket side of the service.'],
  MockNetworkListener: ['MockNetworkListener', "Makes a mock of the system's network events."],
  MockPushStorage: ['MockPushStorage', "Makes a mock of a device's store."],
  MockPushPlatform: ['MockPushPlatform', 'Makes a mock of a device, for push activation.'],
  PushDeviceToken: ['any', 'The token that requestToken gives.'],
  install_push_platform: ['', 'Gives the SDK this mock of a device.'],
  uninstall_push_platform: ['', 'Takes the mock of a device away.'],
  install_mock: ['', 'Puts a mock in the place of the installed one of its kind.'],
  uninstall_mock: ['', 'Removes one mock, or all.'],
  MockVCDiffEncoder: ['any', 'Makes an encoder of mock deltas, with encode(base, value).'],
  MockVCDiffDecoder: ['any', 'Makes a plugin that decodes mock deltas.'],
  FailingMockVCDiffDecoder: ['any', 'Makes a plugin that fails on every delta.'],
  VCDiffDecoder: ['any', 'Makes a plugin that decodes real VCDiff deltas.'],
  parse_url: ['URL', 'Splits a URL into its parts.'],
  parse_json: ['any', 'Decodes JSON, or the body of a request.'],
  msgpack_decode: ['any', 'Decodes msgpack.'],
  msgpack_encode: ['Binary', 'Encodes a value as msgpack.'],
  sha256: ['Binary', 'Gives the SHA-256 digest.'],
  hmac_sha256: ['Binary', 'Gives the HMAC with SHA-256.'],
  encode_recovery_key: ['String', 'Writes a recovery key.'],
  decode_recovery_key: ['any', 'Reads a recovery key.'],
  read_fixture: ['String', 'Reads a file of the spec repository.'],
  load_json: ['any', 'Reads a JSON file of the spec repository.'],
  set_fixed_iv: ['', 'Fixes the IV of cipher parameters, so that encryption is repeatable.'],
  fixture_cipher_params: ['any', "Gives cipher parameters with a fixture's key and IV."],
  fixture_data: ['any', "Undoes the base64, utf-8 and json of a fixture's message."],
  http_request: ['any', 'Sends a request, and gives its status, headers and body.'],
  generate_jwt: ['String', 'Signs an Ably JWT.'],
  extract_key_name: ['String', 'Gives the part of an API key before the colon.'],
  extract_key_secret: ['String', 'Gives the part of an API key after the colon.'],
  get_key_parts: ['any', 'Splits an API key.'],
  uniqueChannelName: ['String', 'Gives a name with a random ending.'],
  connectAndWait: ['', 'Connects, and waits until the client is connected.'],
  set_clock_skew: ['', "Sets the sandbox's clock ahead or behind."],
  create_proxy_session: ['ProxySession', 'Opens a session of the fault-injection proxy.'],
  TargetConfig: ['any', 'The hosts that a proxy session forwards to.'],
  allocate_port_range: ['Int', 'Reserves ports for proxy sessions, and gives the first.'],
};

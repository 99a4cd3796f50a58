import { runCases } from './run-cases.js';

const app = `
created = http_request("POST", "https://sandbox.realtime.ably-nonprod.net/apps", {}, { keys: [{}] })
key = parse_json(created.body).keys[0].key_str`;

const through = `
client = Realtime(options: ClientOptions(
  key: key, endpoint: "localhost", port: session.proxy_port, tls: false
))`;

runCases(
  {
    'the sandbox takes a JWT, and refuses one with the wrong secret': `${app}
good = generate_jwt(key_name: extract_key_name(key), key_secret: extract_key_secret(key), client_id: "ann")
client = Realtime(options: ClientOptions(token: good, endpoint: SANDBOX_ENDPOINT, autoConnect: false))
AWAIT connectAndWait(client)
ASSERT client.auth.clientId == "ann"
bad = generateJWT({ keyName: extract_key_name(key), keySecret: "wrong" })
rest = Rest(options: ClientOptions(token: bad, endpoint: SANDBOX_ENDPOINT))
AWAIT rest.channels.get("room").history() FAILS WITH error
ASSERT error.statusCode IN [401, 403]`,

    'a session injects a message and logs the traffic': `${app}
session = create_proxy_session(endpoint: "nonprod:sandbox", port: allocate_port_range(count: 1))
${through}
AWAIT_STATE client.connection.state == ConnectionState.connected
session.trigger_action({ type: "inject_to_client", message: ERROR_MESSAGE(50000, "injected") })
AWAIT_STATE client.connection.state == ConnectionState.failed
ASSERT client.connection.errorReason.code == 50000
session.close()
frames = session.get_log().filter(e => e.type == "ws_frame")
ASSERT frames[0].message.action == CONNECTED
ASSERT frames[0].message.action == 4`,

    'the sandbox takes a plain key after Basic': `${app}
url = "https://sandbox.realtime.ably-nonprod.net/channels/room/messages"
ASSERT http_request("GET", url, { Authorization: "Basic " + key }).status == 200
ASSERT http_request("GET", url).status == 401`,

    'rules can be added to a session': `${app}
session = create_proxy_session(endpoint: "nonprod:sandbox")
session.add_rules([{
  match: { type: "ws_frame_to_client", action: CONNECTED },
  action: { type: "replace", message: { action: "ERROR", error: { code: 40005, statusCode: 400, message: "no" } } }
}])
${through}
AWAIT_STATE client.connection.state == ConnectionState.failed
ASSERT client.connection.errorReason.code == 40005`,

    'a rule that the proxy refuses is a fault of the spec': [
      `create_proxy_session(endpoint: "nonprod:sandbox", rules: [
  { match: { type: "ws_connect" }, action: { type: "explode" } }
])`,
      'invalid',
      /create_proxy_session.*400/,
    ],
  },
  { folder: 'integration/proxy' },
);

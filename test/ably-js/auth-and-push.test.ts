import { runCases } from '../library/run-cases.js';

const rest = (options = 'key: "app.door:hinge"') => `
requests = []
install_mock(MockHttpClient(onRequest: (req) => {
  requests.append(req)
  IF req.path ENDS_WITH "/requestToken":
    asked = parse_json(req.body)
    req.respond_with(200, {
      "token": "minted-" + str(requests.length), "keyName": "app.door", "issued": now(),
      "expires": now() + 60000, "clientId": asked["clientId"], "capability": asked["capability"]
    })
  ELSE IF req.path == "/time":
    req.respond_with(200, [1800000000000])
  ELSE IF req.method == "PUT":
    req.respond_with(200, parse_json(req.body))
  ELSE IF req.method == "DELETE":
    req.respond_with(204, null)
  ELSE:
    req.respond_with(200, reply)
}))
reply = []
client = Rest(options: ClientOptions(${options}))`;

const realtime = `
issued = []
urls = []
server = MockWebSocket(onConnectionAttempt: (conn) => {
  urls.append(conn.url)
  conn.respond_with_success(CONNECTED_MESSAGE)
})
install_mock(server)
client = Realtime(options: ClientOptions(autoConnect: false, clientId: "ada", authCallback: (params) => {
  issued.append(params)
  RETURN TokenDetails(token: "pass-" + str(issued.length), issued: now(), expires: now() + 60000)
}))`;

runCases({
  'authorize takes token params, and keeps them for the next time': `${rest()}
first = AWAIT client.auth.authorize(tokenParams: TokenParams(clientId: "ada", ttl: 2 minutes))
second = AWAIT client.auth.authorize()
ASSERT first IS TokenDetails
ASSERT second.token == "minted-2"
ASSERT client.auth.tokenDetails == second
ASSERT requests[1].path == "/keys/app.door/requestToken"
ASSERT parse_json(requests[1].body)["ttl"] == 120000
ASSERT parse_json(requests[1].body)["clientId"] == "ada"`,

  'authorize takes auth options alone': `${rest()}
options = AuthOptions(authCallback: (params) => TokenDetails(token: "lent", issued: 5))
details = AWAIT client.auth.authorize(authOptions: options)
ASSERT details.token == "lent"
ASSERT details.issued == 5
AWAIT client.channels.get("hall").history()
ASSERT requests[0].headers["Authorization"] == "Bearer " + base64_encode("lent")`,

  'a token request is signed with the time of the server': `${rest()}
signed = AWAIT client.auth.createTokenRequest(
  TokenParams(capability: '{"hall":["publish"]}'),
  AuthOptions(key: "app.door:hinge", queryTime: true)
)
ASSERT signed IS TokenRequest
ASSERT signed.timestamp == 1800000000000
ASSERT signed.nonce.length >= 16
ASSERT signed.mac IS String
ASSERT signed.ttl IS null
ASSERT parse_json(signed.capability) == {"hall": ["publish"]}`,

  'an auth callback may ask another client': `${rest()}
guest = Rest(options: ClientOptions(authCallback: (params) => AWAIT client.auth.createTokenRequest(params)))
details = AWAIT guest.auth.requestToken(clientId: "bo")
ASSERT details.clientId == "bo"
ASSERT guest.auth.tokenDetails IS null`,

  'an error thrown by an auth callback keeps its code': `${rest(
    'authCallback: (params) => { THROW ErrorInfo(code: 40311, statusCode: 403, message: "barred") }',
  )}
AWAIT client.auth.authorize() FAILS WITH error
ASSERT error.code == 40311
ASSERT requests IS EMPTY`,

  'a bare map from an auth callback is given no type': [
    `${rest('authCallback: (params) => ({ "token": "loose" })')}
AWAIT client.auth.authorize()`,
    'failed',
    /issued/,
  ],

  'published messages get IDs with one base': `${rest()}
reply = { "serials": ["a", "b"] }
AWAIT client.channels.get("hall").publish(messages: [Message(name: "in"), Message(name: "out")])
ids = parse_json(requests[0].body).map(m => m["id"].split(":"))
ASSERT ids[0][0] == ids[1][0]
ASSERT base64_decode(ids[0][0]).length >= 9
ASSERT ids.map(id => id[1]) == ["0", "1"]`,

  'a device is saved, and comes back as DeviceDetails': `${rest()}
saved = AWAIT client.push.admin.deviceRegistrations.save(DeviceDetails(
  id: "till 4", clientId: "ada", platform: DevicePlatform.ios, formFactor: DeviceFormFactor.tablet,
  metadata: { "floor": "2" },
  push: DevicePushDetails(recipient: { "transportType": "apns", "deviceToken": "t4" })
))
sent = parse_json(requests[0].body)
ASSERT requests[0].path == "/push/deviceRegistrations/" + encode_uri_component("till 4")
ASSERT sent["platform"] == "ios"
ASSERT sent["formFactor"] == "tablet"
ASSERT saved IS DeviceDetails
ASSERT saved.platform == "ios"
ASSERT saved.metadata == { "floor": "2" }
ASSERT saved.push IS DevicePushDetails
ASSERT saved.push.recipient["deviceToken"] == "t4"`,

  'devices are read, listed and removed': `${rest()}
devices = client.push.admin.deviceRegistrations
reply = { "id": "till", "platform": "android", "push": { "state": "Active", "recipient": {} } }
one = AWAIT devices.get("till")
ASSERT one.push.state == "Active"
reply = [reply]
page = AWAIT devices.list({ "clientId": "ada", "limit": "3" })
ASSERT page IS PaginatedResult
ASSERT page.items[0] IS DeviceDetails
AWAIT devices.remove("till")
AWAIT devices.removeWhere(clientId: "ada")
ASSERT requests[1].url.query_params["limit"] == "3"
ASSERT requests[2].path == "/push/deviceRegistrations/till"
ASSERT requests[3].url.query_params["clientId"] == "ada"`,

  'a connection asks for one token, and reuses it': `${realtime}
client.connect()
AWAIT_STATE client.connection.state == ConnectionState.connected
client.close()
AWAIT_STATE client.connection.state == ConnectionState.closed
client.connect()
AWAIT_STATE client.connection.state == ConnectionState.connected
ASSERT issued.length == 1
ASSERT issued[0].clientId == "ada"
ASSERT urls[1].query_params["access_token"] == "pass-1"
ASSERT "key" NOT IN urls[1].query_params`,

  'once a client is connecting, its first attempt has begun': `${realtime}
client.connect()
AWAIT_STATE client.connection.state == ConnectionState.connecting
details = AWAIT client.auth.authorize()
ASSERT details.token == "pass-2"`,

  'what is assigned under a clock outlives its block': `
clock = TestClock()
WITH_CLOCK(clock):
  began = clock.now()
WITH_CLOCK(clock):
  clock.advance(3 seconds)
  ended = now()
ASSERT ended - began == 3000`,
});

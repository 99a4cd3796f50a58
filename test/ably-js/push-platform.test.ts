import { runCases } from '../library/run-cases.js';

const device = (requestToken = '() => PushDeviceToken(transportType: "apns", token: "flare")') => `
heard = []
install_mock(MockHttpClient(onRequest: (r) => {
  heard.append(r)
  r.respond_with(201, {"deviceIdentityToken": {"token": "badge"}})
}))
locker = MockPushStorage()
install_push_platform(MockPushPlatform(platform: "ios", formFactor: "tablet", storage: locker, requestToken: ${requestToken}))
FUNCTION launch():
  RETURN Rest(options: ClientOptions(key: "dock.gate:latch", useBinaryProtocol: false))
port = launch()`;

runCases({
  'storage is seeded, and a dump is a snapshot': `
locker = MockPushStorage()
locker.seed({"rope": "coiled"})
before = locker.dump()
AWAIT locker.removeItem("rope")
ASSERT before == {"rope": "coiled"} AND "rope" NOT IN locker.dump()
ASSERT (AWAIT locker.getItem("rope")) IS null`,

  'the hook sees an operation first, and may refuse it': `
seen = []
locker = MockPushStorage(onOperation: (o) => {
  seen.append([o.type, o.key, o.value])
  IF o.value == "wet":
    RAISE Error("no wet gear")
})
AWAIT locker.setItem("coat", "wet") FAILS WITH error
ASSERT error.message == "no wet gear"
ASSERT (AWAIT locker.getItem("coat")) IS null
ASSERT seen == [["setItem", "coat", "wet"], ["getItem", "coat", null]]`,

  'reads and writes fail apart': `
locker = MockPushStorage()
locker.fail_reads = true
AWAIT locker.setItem("coat", "dry")
AWAIT locker.getItem("coat") FAILS WITH error
locker.fail_reads = false
locker.fail_writes = true
AWAIT locker.removeItem("coat") FAILS WITH error
ASSERT (AWAIT locker.getItem("coat")) == "dry"`,

  'storage holds only strings': [
    'MockPushStorage().seed({"knots": 3})',
    'invalid',
    /knots must be a string/,
  ],

  'a device activates, updates its token and deactivates': `${device()}
AWAIT port.push.activate()
posted = parse_json(heard[0].body)
ASSERT posted.platform == "ios" AND posted.formFactor == "tablet"
ASSERT posted.push.recipient.deviceToken == "flare"
poll_until(() => locker.dump().length == 5)
ASSERT locker.dump()["ably.push.deviceId"] == posted.id
AWAIT port.push.updateToken(PushDeviceToken(transportType: "fcm", token: "beacon"))
poll_until(() => heard.length == 2)
ASSERT parse_json(heard[1].body).push.recipient.registrationToken == "beacon"
AWAIT port.push.deactivate()
ASSERT heard[2].method == "DELETE"`,

  'a later client finds the device in storage': `${device()}
AWAIT port.push.activate()
ASSERT (AWAIT launch().device()).deviceIdentityToken == "badge"
uninstall_push_platform()
ASSERT (AWAIT launch().device()).deviceIdentityToken IS null
ASSERT (AWAIT port.device()).deviceIdentityToken == "badge"`,

  'a token may come later': `later = Completer()
${device('() => later.future')}
activating = port.push.activate()
ASSERT activating IS NOT complete
later.complete(PushDeviceToken(transportType: "fcm", token: "late"))
AWAIT activating
ASSERT parse_json(heard[0].body).push.recipient.registrationToken == "late"`,

  'a token may be refused': `${device('() => { RAISE Error("no permission") }')}
AWAIT port.push.activate() FAILS WITH error
ASSERT error.message CONTAINS "no permission"
ASSERT heard IS empty`,

  'storage that cannot be read fails an activation': `${device()}
locker.fail_reads = true
AWAIT port.push.activate() FAILS WITH error
ASSERT error.message CONTAINS "mock storage"`,

  "a spec's own registrar returns or raises": `${device()}
AWAIT port.push.activate(registerCallback: (d) => ({"deviceIdentityToken": {"token": d.push.recipient.deviceToken}}))
ASSERT (AWAIT port.device()).deviceIdentityToken == "flare"
AWAIT port.push.deactivate(deregisterCallback: (d) => { RAISE ErrorInfo(code: 40300, statusCode: 403, message: "no") }) FAILS WITH error
ASSERT error.code == 40300
ASSERT heard IS empty`,

  'only a platform can be installed': [
    'install_push_platform(MockPushStorage())',
    'invalid',
    /needs a MockPushPlatform/,
  ],
});

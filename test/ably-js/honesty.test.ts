// What a spec sees is what the SDK gave. The SDK here is a copy with some odd behaviour.
import { runCases } from '../library/run-cases.js';
import { arena } from '../objects/arena.js';
import { REALTIME, REST } from './run-cases.js';
import { sdkFiles } from './sdk-files.js';

const ODD_STATS = `
  const wrapped = (wrap) => { try { params.missing.field; } catch (crash) { throw wrap(crash); } };
  switch (params && params.unit) {
    case "type": params.missing.field;
    case "reference": undeclared;
    case "range": new Array(-1);
    case "node": Buffer.from(undefined);
    case "text": wrapped((crash) => new ErrorInfo("no stats: " + crash.message, 5e4, 500));
    case "cause": wrapped((crash) => new ErrorInfo("no stats", 5e4, 500, crash));
    case "refusal": throw new TypeError("unit must be a period");
    case "bounds": throw RangeError("limit is too high");
    case "plugins": return Object.keys(this.options.plugins).filter((name) => /Push|Objects/.test(name));
  }
  return this.rest.stats(params);`;

const files = sdkFiles('node_modules/ably/', [
  ['ably-node', 'return this.rest.stats(params);', ODD_STATS],
  ['ably-node', 'action: actions2[this.action]', 'action: this.action'],
  ['liveobjects', 'updated" /* updated */, event);', 'updated", { message: "junk" });'],
]);

const refused = (unit: string) => `${REST}
AWAIT client.stats({ "unit": "${unit}" }) FAILS WITH error
ASSERT error IS NOT null`;

const crashes = (unit: string, cause: RegExp): [string, string, RegExp] => [
  refused(unit),
  'failed',
  new RegExp(`the SDK crashed: .*${cause.source}`),
];

const plugins = (names: string) =>
  `ASSERT (AWAIT client.stats({ "unit": "plugins" })) == [${names}]`;

runCases(
  {
    'a TypeError is no expected error': crashes('type', /TypeError: Cannot read/),
    'a ReferenceError is no expected error': crashes('reference', /undeclared is not defined/),
    'a RangeError is no expected error': crashes('range', /Invalid array length/),
    "nor is Node's own TypeError": crashes('node', /first argument must be/),
    'nor a crash that the SDK quotes': crashes('text', /no stats: Cannot read/),
    'nor one that it gives as a cause': crashes('cause', /TypeError/),
    'a TypeError that the SDK raises on purpose is one': refused('refusal'),
    'so is a RangeError, made without new': refused('bounds'),

    'a crash fails a test that never looks at the result': [
      `${REST}
client.stats({ "unit": "type" })
AWAIT channel.history()
ASSERT requests.length == 1`,
      'failed',
      /the SDK crashed/,
    ],

    "a server's words are no crash": `${REST}
status = 400
reply = { "error": { "code": 40000, "statusCode": 400, "message": "rule is not defined" } }
AWAIT channel.history() FAILS WITH error
ASSERT error.code == 40000`,

    "nor are the spec's": `${REST}
guest = Rest(options: ClientOptions(authCallback: (params) => { THROW Error("user is not defined") }))
AWAIT guest.auth.authorize() FAILS WITH error
ASSERT error.message CONTAINS "user is not defined"`,

    'a client has no plugin that its test does not use': `${REALTIME}
sent.push(client.push.admin)
${plugins('')}`,

    'a test of objects gets LiveObjects alone': `${REALTIME}
ASSERT channel.object IS RealtimeObject
${plugins('"LiveObjects"')}`,

    'a test of push channels gets Push alone': `${REALTIME}
ASSERT channel.push IS PushChannel
${plugins('"Push"')}`,

    'a test of the missing plugin gets none': `${REALTIME}
AWAIT channel.object.get() FAILS WITH error
ASSERT error.code == 40019`,

    'nor does one that expects the access to fail': `${REALTIME}
channel.object FAILS WITH error
${plugins('')}`,

    'a state change has no event that the SDK did not put in it': [
      `${REALTIME}
changes = []
client.connection.on((change) => changes.append(change))
client.connect()
ASSERT changes[0].event == ConnectionEvent.connecting`,
      'failed',
      /event is null/,
    ],

    'an action that the SDK leaves as its code equals no member': [
      `message = PresenceMessage.fromEncoded({ "action": 2, "clientId": "ada" })
ASSERT message.action == PresenceAction.enter`,
      'failed',
      /is PresenceAction\.\(2\)/,
    ],

    'a plain object is not of a class': [
      `${REST}
reply = { "successCount": 0, "failureCount": 1, "results": [{ "channel": "a", "error": { "code": 40160 } }] }
result = AWAIT client.batchPresence(["a"])
ASSERT result.results[0].error IS ErrorInfo OR result.results[0].error IS Exception`,
      'failed',
      /ErrorInfo/,
    ],

    "the SDK's own message is no crash, though it is worded like one": `${REALTIME}
client.connect()
AWAIT channel.attach()
AWAIT channel.history(untilAttach: true) FAILS WITH error
ASSERT error.message CONTAINS "is not defined"`,

    'a null payload reaches the SDK': `${REST}
reply = { "serials": ["a"] }
AWAIT channel.publish(name: "in", data: null)
AWAIT channel.publish(name: "in")
ASSERT requests[0].body CONTAINS '"data":null'
ASSERT NOT (requests[1].body CONTAINS '"data"')`,

    "an object's listener gets what the SDK passed": `${arena()}
heard = []
channel.object.objectsPool[GOALS].subscribe((update) => heard.append(update))
arrives(bump(GOALS, 1, "b"))
ASSERT heard[0].objectMessage == "junk"
ASSERT heard[0].update IS null`,
  },
  { files },
);

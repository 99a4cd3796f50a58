// A property: making any SDK method that a passing spec calls crash never leaves the spec passing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arena } from '../objects/arena.js';
import { project } from '../support/cli.js';
import { REALTIME, REST, runCases } from './run-cases.js';
import { sdkFiles } from './sdk-files.js';

/** They expect errors, catch them, and leave results unread: all the ways to overlook a crash. */
const SPECS = [
  `${REST}
status = 401
reply = { "error": { "code": 40160, "statusCode": 401, "message": "barred" } }
AWAIT channel.publish("in", "x") FAILS WITH error
AWAIT channel.presence.history() FAILS WITH error
AWAIT client.push.admin.deviceRegistrations.remove("till") FAILS WITH error
TRY:
  AWAIT client.auth.requestToken()
CATCH error:
  PASS
client.stats()
client.channels.release("other")
ASSERT error IS NOT null`,

  `${REALTIME}
AWAIT client.connection.ping() FAILS WITH error
client.connection.once((change) => channel.presence.unsubscribe())
client.connect()
channel.subscribe((message) => null)
AWAIT channel.attach()
AWAIT channel.presence.enter("hello")
channel.detach()
client.close()
ASSERT sent IS NOT empty`,

  `${arena()}
AWAIT root.at("title").increment(1) FAILS WITH error
root.set("title", "semi")
root.compact()
ASSERT root IS PathObject`,
];

const CRASHES = ['null.field', 'undeclared', 'new Array(-1)', '({}).missing()', 'Buffer.from(7)'];

/** How the crash leaves the method. */
const EXITS = {
  thrown: 'throw crash',
  rejected: 'return Promise.reject(crash)',
  quoted: 'throw new ErrorInfo("failed: " + crash.message, 50000, 500)',
  caused: 'return Promise.reject(new ErrorInfo("failed", 50000, 500, crash))',
};

const END_OF_BUNDLE = 'if (typeof module.exports == "object"';

/** Makes each method of these classes crash while `ErrorInfo.arrange` has named it. */
const rigging = (classes: string) => `
for (const { prototype } of [${classes}]) {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function' || name === 'constructor') continue;
    prototype[name] = function (...args) {
      return globalThis.rigged?.name === name ? globalThis.rigged.run() : value.apply(this, args);
    };
  }
}
${END_OF_BUNDLE}`;

const ARRANGE = `
ErrorInfo.arrange = (name, crash, exit) => {
  globalThis.rigged = { name, run: () => eval('(() => { try { ' + crash + ' } catch (crash) { ' + exit + ' } })()') };
};`;

const CLIENT_CLASSES = `BaseClient, _BaseRealtime, Auth, Channels, Channels2, RestChannel, RealtimeChannel,
  RestPresence, RealtimePresence, DeviceRegistrations, Connection, EventEmitter`;

/** The mocks' methods have underscores in their names, and these two are a list's. */
const sdkMethodsIn = (spec: string) =>
  [...new Set(Array.from(spec.matchAll(/\.([a-zA-Z]+)\(/g), ([, name]) => name))].filter(
    (name) => name !== 'append' && name !== 'map',
  );

test('a crash in any method that a spec calls fails the spec', async () => {
  const sdk = project(
    sdkFiles('', [
      ['ably-node', END_OF_BUNDLE, ARRANGE + rigging(CLIENT_CLASSES)],
      ['liveobjects', END_OF_BUNDLE, rigging('DefaultPathObject')],
    ]),
  );
  const arranged = (spec: string, ...words: string[]) =>
    `ErrorInfo.arrange(${words.map((word) => JSON.stringify(word)).join(', ')})\n${spec}`;
  const manner = fc.tuple(fc.constantFrom(...CRASHES), fc.constantFrom(...Object.values(EXITS)));
  const calls = SPECS.flatMap((spec) => sdkMethodsIn(spec).map((method) => ({ spec, method })));
  const crashing = calls.flatMap(({ spec, method }, seed) =>
    fc.sample(manner, { seed, numRuns: 4 }).map((how) => arranged(spec, method, ...how)),
  );
  const clean = SPECS.map((spec) => arranged(spec, 'none', '', ''));

  const cases = [...clean, ...crashing];
  const run = await runCases(Object.fromEntries(cases.map((code, n) => [`case ${n}`, code])), [
    '--sdk',
    sdk,
  ]);
  const results = cases.map((code, n) => ({ ...run.tests[`case ${n}`], code }));
  const outcome = ({ code, status, message }: any) =>
    `${code.split('\n')[0]}: ${status} ${message}`;
  expect(results.slice(0, clean.length).map(({ message }) => message)).toEqual(
    clean.map(() => null),
  );
  expect(crashing.length).toBeGreaterThan(80);
  expect(
    results
      .slice(clean.length)
      .filter(({ status }) => status !== 'failed')
      .map(outcome),
  ).toEqual([]);
}, 60_000);

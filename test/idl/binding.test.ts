import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { bindArguments } from '../../src/adapter/binding.js';
import { shippedApi } from '../../src/idl/shipped.js';
import { namesOf } from '../../src/idl/signatures.js';
import { Dict } from '../../src/values/value.js';
import { ROOT } from '../support/cli.js';
import { runSnippets } from '../support/spec.js';

const SETUP = 'f = () => 1\nm = Message(name: "n")\n';

/** A call, and the arguments that the adapter must get. */
const BOUND = {
  'RestChannel().publish(data: 2, name: "a")': '["a", 2]',
  'RestChannel().publish("a", data: 2)': '["a", 2]',
  'RestChannel().publish(name: "a", data: 2, params: {p: 1})': '["a", 2, {p: 1}]',
  'RestChannel().publish(name: "a", extras: {e: 1})': '[{name: "a", extras: {e: 1}}, null]',
  'RestChannel().publish(params: {p: 1}, messages: [m])': '[[{name: "n"}], {p: 1}]',
  'RestChannel().publish(m, _forceNack: true)': '[{name: "n"}, {_forceNack: true}]',
  'RestChannel().history(limit: 2, direction: "forwards")': '[{limit: 2, direction: "forwards"}]',
  'RestChannel().history({limit: 2}, start: 1)': '[{limit: 2, start: 1}]',
  'RestChannel().history(1, 2)': '[{start: 1, end: 2}]',
  'RestChannel().updateMessage(m, params: {p: 1})': '[{name: "n"}, null, {p: 1}]',
  'RestChannel().updateMessage(m, description: "d")': '[{name: "n"}, {description: "d"}, null]',
  'RealtimeChannel().subscribe(f, name: "a")': '["a", f]',
  'RealtimePresence().enterClient("c", extras: {e: 1})': '["c", null, {e: 1}]',
  'RealtimePresence().get(waitForSync: false)': '[{waitForSync: false}]',
  'Realtime().request("GET", "/p", params: {p: 1})': '["GET", "/p", null, {p: 1}, null, null]',
  'Auth().authorize(ttl: 1, key: "k")': '[{ttl: 1}, {key: "k"}]',
  'Auth().authorize(authOptions: {key: "k"})': '[null, {key: "k"}]',
  'Auth().authorize(AuthOptions(key: "k"), ttl: 1)': '[{ttl: 1}, {key: "k"}]',
  'Auth().revokeTokens([], issuedBefore: 5)': '[[], {issuedBefore: 5}]',
  'Channels().get(options: {params: {}}, name: "a")': '["a", {params: {}}]',
  'PushDeviceRegistrations().list(anything: 1)': '[{anything: 1}]',
  'Auth().ownMethod(1, a: 2)': '[1, {a: 2}]',
  'Auth().written(a: 2)': '["a"]',
  'Auth().own': '1',
  'Auth().somethingOfTheSdk': 'null',
};

const REFUSED = {
  'RestChannel().publish(name: "a", dat: 2)': /no parameter dat; did you mean data\?/,
  'RestChannel().publish(m, parms: {})': /no parameter parms; did you mean params\?/,
  'RestChannel().history({limit: 1}, limit: 2)': /is given "limit" twice/,
  'RestChannel().history({limti: 1})': /no parameter limti; did you mean limit\?/,
  'Channels().exists("a", name: "b")': /is given too many arguments/,
  'Auth().clientID': /no member clientID; did you mean clientId\?/,
};

let results;
beforeAll(async () => {
  const snippets = [...Object.keys(BOUND), ...Object.keys(REFUSED)].map((call, index) => [
    `case ${index}`,
    `${SETUP}ASSERT ${call} == ${BOUND[call] ?? '[]'}`,
  ]);
  const adapter = join(ROOT, 'test/idl/fixtures/echo-adapter.js');
  results = Object.values(
    await runSnippets(Object.fromEntries(snippets), ['--adapter', adapter, '--as-written']),
  );
});

[...Object.keys(BOUND), ...Object.keys(REFUSED)].forEach((call, index) =>
  test(call, () => {
    const { status, message } = results[index];
    expect(status, message).toBe(call in BOUND ? 'passed' : 'invalid');
    if (call in REFUSED) expect(message).toMatch(REFUSED[call]);
  }),
);

test('no named argument of any method is lost, and each is found under its own name', () => {
  const api = shippedApi();
  const methods = api.model.types.flatMap(({ name: type }) =>
    [...api.members(type)].flatMap(([name]) =>
      api.methods(type, name).map((method) => ({ type, name, method })),
    ),
  );
  const named = methods.filter(({ method }) => method.parameters.some(({ name }) => name));
  const calls = fc.constantFrom(...named).chain((each) => {
    const names = each.method.parameters.flatMap(({ name }) => name ?? []);
    return fc.tuple(fc.constant(each), fc.shuffledSubarray(names, { minLength: 1 }));
  });
  fc.assert(
    fc.property(calls, ([{ type, name }, names]) => {
      const args = { positional: [], named: new Dict(names.map((each) => [each, `<${each}>`])) };
      const { values, parameters, unplaced } = bindArguments(
        api,
        name,
        api.methods(type, name),
        args,
      );
      const found = values.flatMap((value, place) =>
        value instanceof Dict
          ? [...value]
          : value
            ? [[names.find((each) => namesOf(parameters[place]).includes(each)), value]]
            : [],
      );
      expect(unplaced.size).toBe(0);
      expect(found.sort()).toEqual([...args.named].sort());
    }),
    { seed: 11, numRuns: 600 },
  );
});

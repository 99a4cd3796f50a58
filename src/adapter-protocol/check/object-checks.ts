import { Fault, Raised } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { Dict, EnumValue, HostObject, positional, type Value } from '../../values/value.js';
import { demand, demandEqual, map, thrownBy, type Checks, type Probe } from './probe.js';

const TEXT = 'é ✓ 🎲 "\n';

function message(probe: Probe, fields: Record<string, Value>): Value {
  const built = probe.adapter.construct('Message', { positional: [], named: map(fields) });
  if (built === undefined) throw new Fault('skipped', 'the SDK has no class for a Message');
  return built;
}

export const OBJECT_CHECKS: Checks = {
  'lacks: names are Type, Type.member or Type.member(parameter)'({ adapter }) {
    for (const [name, reason] of Object.entries(adapter.info.lacks)) {
      demand(/^\w+(\.\w+)?(\(\w+\))?$/.test(name), `"${name}" has none of these forms`);
      demand(reason.trim(), `"${name}" has no reason`);
    }
  },

  'construct: a client is a handle of its type'(probe) {
    const client = probe.client();
    demand(client instanceof HostObject, `it gave ${format(client)}, expected a handle`);
    demandEqual("the handle's type", client.typeName, 'RestClient');
  },

  'get: a field has its value, and an absent one is null'(probe) {
    const client = probe.client({ clientId: TEXT });
    demandEqual('auth.clientId', probe.get(client, 'auth.clientId'), TEXT);
    demandEqual('an absent field', probe.get(client, 'noSuchField'), null);
  },

  'call: one object has one id'(probe) {
    const channels = probe.get(probe.client(), 'channels');
    const [first = null, again, other] = ['a', 'a', 'b'].map((name) =>
      probe.call(channels, 'get', name),
    );
    demandEqual("the channel's name", probe.get(first, 'name'), 'a');
    demand(first === again, 'channels.get("a") gave two ids for one channel');
    demand(first !== other, 'two channels have the same id');
  },

  'set: a field takes a value'(probe) {
    const built = message(probe, { name: 'before' });
    const ref = probe.ref(built, 'a Message');
    // An SDK may make some of them read-only.
    const errors: unknown[] = [];
    for (const field of ['name', 'id', 'encoding']) {
      const error = thrownBy(() => probe.adapter.set(ref, field, 'after'));
      if (!error) return demandEqual(field, probe.get(built, field), 'after');
      errors.push(error);
    }
    throw errors[0];
  },

  'contents: a data object is a map, and a client is null'(probe) {
    const contents = probe.adapter.contents(probe.ref(message(probe, { name: 'a' }), 'a Message'));
    demand(contents instanceof Dict, `a Message holds ${format(contents)}, expected a map`);
    demandEqual('its name', probe.get(contents, 'name'), 'a');
    demandEqual(
      "a client's contents",
      probe.adapter.contents(probe.ref(probe.client(), 'a client')),
      null,
    );
  },

  'values: maps and lists come back as they went'(probe) {
    const data = map({ $: 'text', list: [1, 2.5, true, null, map({ deep: TEXT })] });
    demandEqual('data', probe.get(message(probe, { data }), 'data'), data);
  },

  'values: bytes come back as bytes'(probe) {
    const sent = Uint8Array.of(0, 251, 255);
    const data = probe.get(message(probe, { data: sent }), 'data');
    demand(data instanceof Uint8Array, `data is ${format(data)}, expected bytes`);
    demandEqual('data', data, sent);
  },

  'values: a state is an enum'(probe) {
    const client = probe.client({ autoConnect: false }, 'RealtimeClient');
    const state = probe.get(client, 'connection.state');
    demand(state instanceof EnumValue, `connection.state is ${format(state)}, expected an enum`);
    demandEqual('connection.state', state, 'INITIALIZED');
  },

  async 'callStatic: Message.fromEncoded decodes'(probe) {
    const args = positional(map({ data: 'AQI=', encoding: 'base64' }));
    const decoded = probe.adapter.callStatic('Message', 'fromEncoded', args);
    const data = probe.get(await probe.result(decoded, 'fromEncoded()'), 'data');
    demandEqual('data', data, Uint8Array.of(1, 2));
  },

  'errors: what the SDK raises is error 1'(probe) {
    const error = thrownBy(() => probe.client({ key: null }));
    demand(error, 'a client with no credentials was built, expected error 1');
    if (!(error instanceof Raised)) throw error;
    demand(error.value !== null, 'the error has no data');
  },

  'errors: a missing method is not error 1'(probe) {
    const client = probe.client();
    const error = thrownBy(() => probe.call(client, 'noSuchMethod'));
    demand(error, 'noSuchMethod() succeeded, expected error 2');
    demand(
      !(error instanceof Raised),
      'noSuchMethod() gave error 1, which FAILS WITH would accept',
    );
    if (!(error instanceof Fault)) throw error;
    demand(
      error.status === 'failed',
      `noSuchMethod() made the test ${error.status}, expected error 2`,
    );
  },
};

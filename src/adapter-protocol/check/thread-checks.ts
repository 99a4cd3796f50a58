// What goes wrong when an SDK has threads, locks or blocking calls. One that has none passes these.
import { setTimeout as realPause } from 'node:timers/promises';
import { unblocked } from '../../values/blocked.js';
import { Future } from '../../values/future.js';
import { Callable, type Value } from '../../values/value.js';
import { runStep } from '../run-step.js';
import { callback, demand, demandEqual, type Checks, type Probe } from './probe.js';

/** Long enough for a thread that was left running to show itself. */
const PAUSE_MS = 150;
const REPEATS = 5;

/** What the adapter has said so far, as text that can be compared. */
function traffic({ dials, nextTimer }: Probe): string {
  const each = dials.map(({ written, closed }) => `${written}${closed ? ' (closed)' : ''}`);
  return JSON.stringify({ dials: each, nextTimer });
}

/** Starts a request for a token whose auth callback waits for `token`. */
async function waitingForToken(probe: Probe, token: Future): Promise<[Value, Future]> {
  const auth = probe.get(probe.client({ key: null, authCallback: callback(() => token) }), 'auth');
  const pending = probe.start(auth, 'authorize');
  await probe.settle();
  return [auth, pending];
}

export const THREAD_CHECKS: Checks = {
  async 'threads: the SDK is at rest when settle answers idle'(probe) {
    probe.start(probe.client({ httpRequestTimeout: PAUSE_MS / 3 }), 'time');
    await probe.opened();
    const before = traffic(probe);
    await realPause(PAUSE_MS);
    await probe.settle();
    demand(traffic(probe) === before, 'the SDK went on by itself, or by the real clock');
  },

  async 'threads: the same calls give the same messages in the same order'(probe) {
    const seen = new Set<string>();
    for (let round = 0; round < REPEATS; round++) {
      const channels = probe.get(probe.client(), 'channels');
      for (const name of ['a', 'b', 'c']) probe.start(probe.call(channels, 'get', name), 'history');
      await probe.settle();
      for (const { id } of probe.dials) probe.adapter.receive(id, { type: 'open' });
      await probe.settle();
      seen.add(traffic(probe));
      await probe.restart();
    }
    demand(seen.size === 1, `${REPEATS} runs with one seed went ${seen.size} different ways`);
  },

  async 'blocking: a call that waits for the network holds up no other'(probe) {
    const slow = probe.start(probe.client(), 'time');
    const slowDial = await probe.opened();
    const quick = probe.start(probe.client(), 'time');
    const quickDial = await probe.opened();
    demand(quickDial !== slowDial, 'a second client did not dial while the first was waiting');
    probe.respond(quickDial, '200 OK', '[2000]');
    demandEqual('the second time()', await probe.result(quick, 'the second time()'), 2000);
    demand(!slow.outcome, 'the first time() finished with no answer');
    probe.respond(slowDial, '200 OK', '[1000]');
    demandEqual('the first time()', await probe.result(slow, 'the first time()'), 1000);
  },

  async 'locks: a field can be read while the SDK waits for a callback'(probe) {
    const token = new Future();
    const [auth, pending] = await waitingForToken(probe, token);
    const read = runStep(unblocked(() => probe.get(auth, 'clientId')));
    token.resolve('later');
    await probe.result(pending, 'authorize()');
    demandEqual('auth.clientId', await probe.result(read, 'reading auth.clientId'), null);
  },

  async 'locks: a listener can read the object that called it'(probe) {
    const client = probe.client({ autoConnect: false }, 'RealtimeClient');
    const connection = probe.get(client, 'connection');
    const states: Value[] = [];
    const listener = new Callable('listener', function* () {
      states.push(yield* unblocked(() => probe.get(connection, 'state')));
      return null;
    });
    probe.call(connection, 'on', listener);
    probe.call(client, 'connect');
    await probe.settle();
    demandEqual('the list of states that the listener read', states, ['CONNECTING']);
  },

  async 'end: a call that is still blocked does not outlive its test'(probe) {
    await waitingForToken(probe, new Future());
    probe.start(probe.client({ httpRequestTimeout: PAUSE_MS / 3 }), 'time');
    await probe.dialled();
    await probe.restart();
    await realPause(PAUSE_MS);
    await probe.settle();
    demandEqual('nextTimer in the next test', probe.nextTimer, null);
    demandEqual('the number of dials in the next test', probe.dials.length, 0);
  },
};

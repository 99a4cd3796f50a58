import { Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import type { Value } from '../../values/value.js';
import {
  callback,
  demand,
  demandEqual,
  map,
  START_TIME,
  type Checks,
  type Probe,
} from './probe.js';

const MAX_TIMERS = 100;

async function tokenRequest(
  probe: Probe,
  field: string,
  params = map({}, 'TokenParams'),
): Promise<Value> {
  const pending = probe.call(probe.get(probe.client(), 'auth'), 'createTokenRequest', params);
  return probe.get(await probe.result(pending, 'createTokenRequest()'), field);
}

function requestToken(probe: Probe, authCallback: () => Value): Future {
  const client = probe.client({ key: null, authCallback: callback(authCallback) });
  return probe.start(probe.get(client, 'auth'), 'requestToken');
}

async function demandToken(probe: Probe, future: Future, token: string): Promise<void> {
  demandEqual('the token', probe.get(await probe.result(future, 'requestToken()'), 'token'), token);
}

export const RUNNING_CHECKS: Checks = {
  async 'connections: a request is dialled, written in plain and answered'(probe) {
    const time = probe.start(probe.client(), 'time');
    const dial = await probe.opened();
    demandEqual('the address dialled', [dial.host, dial.port, dial.tls], ['localhost', 443, true]);
    demandEqual('what was written', dial.written.slice(0, 9), 'GET /time');
    probe.respond(dial, '200 OK', '[1234000]');
    demandEqual('time()', await probe.result(time, 'time()'), 1234000);
  },

  async 'connections: a refusal reaches the SDK'(probe) {
    const time = probe.start(probe.client(), 'time');
    probe.adapter.receive((await probe.dialled()).id, { type: 'error', reason: 'refused' });
    await probe.failure(time, 'time() on a refused connection');
  },

  async 'futures: a failure carries the error'(probe) {
    const time = probe.start(probe.client(), 'time');
    const body = '{"error":{"code":40012,"statusCode":400,"message":"no"}}';
    probe.respond(await probe.opened(), '400 Bad Request', body);
    const { value } = await probe.failure(time, 'time() with status 400');
    demandEqual("the error's code", probe.get(value, 'code'), 40012);
  },

  async 'settle: it stops after a finish'(probe) {
    const time = probe.start(probe.client(), 'time');
    probe.respond(await probe.opened(), '200 OK', '[1234000]');
    for (let settles = 0; settles < MAX_TIMERS && !time.outcome; settles++) {
      const { idle } = await probe.adapter.settle();
      demand(!(idle && time.outcome), 'the settle that sent finish answered idle: true');
    }
    await probe.result(time, 'time()');
  },

  async 'clock: the SDK reads the time of begin and advance'(probe) {
    demandEqual('the time after begin', await tokenRequest(probe, 'timestamp'), START_TIME);
    probe.adapter.advance(START_TIME + 5000);
    demandEqual(
      'the time after advance',
      await tokenRequest(probe, 'timestamp'),
      START_TIME + 5000,
    );
  },

  async 'clock: a timeout runs when it is due, and closes its connection'(probe) {
    const time = probe.start(probe.client({ httpRequestTimeout: 3000 }), 'time');
    const dial = await probe.opened();
    demand(!time.outcome, 'a request with no answer finished before the clock moved');
    let now = START_TIME;
    for (let timers = 0; timers < MAX_TIMERS && !time.outcome; timers++) {
      demand(probe.nextTimer !== null, 'nextTimer is null while a request waits for its timeout');
      demand(probe.nextTimer > now, `nextTimer is ${probe.nextTimer} at ${now}, and so not ahead`);
      probe.adapter.advance((now = probe.nextTimer));
      await probe.settle();
    }
    await probe.failure(time, 'time() with no answer');
    const waited = now - START_TIME;
    demand(waited >= 3000 && waited < 6000, `a timeout of 3000 ms ran after ${waited} ms`);
    probe.adapter.receive(dial.id, { type: 'end' });
    await probe.settle();
    demand(dial.closed, 'no close came for a connection that both sides have given up');
  },

  async 'values: a date reaches the SDK'(probe) {
    const params = map({ timestamp: new Date(86_400_000) }, 'TokenParams');
    demandEqual('the timestamp', await tokenRequest(probe, 'timestamp', params), 86_400_000);
  },

  async 'randomness: a seed gives the same nonce again'(probe) {
    const first = await tokenRequest(probe, 'nonce');
    await probe.restart();
    demandEqual('the nonce for the same seed', await tokenRequest(probe, 'nonce'), first);
    await probe.restart(2);
    demand((await tokenRequest(probe, 'nonce')) !== first, 'another seed gave the same nonce');
  },

  async 'invoke: a callback may call the SDK in turn'(probe) {
    const other = probe.client({ clientId: 'nested' });
    const pending = requestToken(probe, () => probe.get(other, 'auth.clientId'));
    await demandToken(probe, pending, 'nested');
  },

  async 'invoke: a callback may answer with a future'(probe) {
    const later = new Future();
    const pending = requestToken(probe, () => later);
    await probe.settle();
    demand(!pending.outcome, "requestToken() finished before its callback's future");
    later.resolve('later');
    await demandToken(probe, pending, 'later');
  },

  async 'invoke: what a callback throws reaches the SDK'(probe) {
    const pending = requestToken(probe, () => {
      throw new Raised(map({ message: 'no', code: 40170, statusCode: 401 }, 'ErrorInfo'), 'no');
    });
    await probe.failure(pending, 'requestToken() with a callback that throws');
  },

  async 'invoke: off finds the listener that on added'(probe) {
    const heard = new Set<Value>();
    const listener = (name: string): Value => callback(() => (heard.add(name), null));
    const client = probe.client({ autoConnect: false }, 'RealtimeClient');
    const connection = probe.get(client, 'connection');
    const removed = listener('removed');
    probe.call(connection, 'on', listener('kept'));
    probe.call(connection, 'on', removed);
    probe.call(connection, 'off', removed);
    probe.call(client, 'connect');
    await probe.settle();
    demandEqual('the list of listeners called', [...heard], ['kept']);
  },

  async 'end: nothing of a test reaches the next'(probe) {
    probe.start(probe.client(), 'time');
    await probe.opened();
    await probe.restart();
    await probe.settle();
    demandEqual('nextTimer in a new test', probe.nextTimer, null);
    demandEqual('the number of dials in a new test', probe.dials.length, 0);
  },
};

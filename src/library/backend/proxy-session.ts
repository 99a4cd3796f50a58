import type { ProxyClient } from '../../proxy/client.js';
import { Fault } from '../../values/errors.js';
import { fromPlain, toPlain } from '../../values/plain.js';
import { Dict, EnumValue, type Step, type Value } from '../../values/value.js';
import type { Backend, LibraryContext } from '../context.js';
import { toFrame } from '../frames.js';
import { asDict, asNumber, asText, NativeObject, record } from '../native.js';
import { fromWire, toWire } from '../wire.js';
import type { SpecFacts } from '../spec-facts.js';
import { functions, type LibraryState, type Table } from '../state.js';
import { ask, backendOf } from './external.js';

/** Ports that a spec allocates exist only inside its test, so tests side by side cannot contest them. */
const OWN_PORTS = { first: 700, count: 250 };
/** The runner ends every session itself, so this only has to outlast the test. */
const SESSION_TIMEOUT_MS = { real: 300_000, virtual: 86_400_000 };
const CROSSING_MS = 20;

/** The SDK's traffic and the control API use different sockets. This lets the first get ahead. */
async function trafficCrossed(backend: Backend): Promise<void> {
  await backend.sleep(CROSSING_MS);
  // On a busy machine that timer can fire before the sockets have been read.
  await backend.sleep(0);
}

/** REC1b: the host that an endpoint stands for. */
function hostOf(endpoint: string): string {
  if (/\.|::|^localhost(:\d+)?$/.test(endpoint)) return endpoint;
  const nonprod = endpoint.match(/^nonprod:(.*)/)?.[1];
  return nonprod ? `${nonprod}.realtime.ably-nonprod.net` : `${endpoint}.realtime.ably.net`;
}

async function targetOf(backend: Backend, endpoint: Value, target: Value): Promise<unknown> {
  const given = asDict(target, 'target');
  const fallback = given.get('realtimeHost') ?? given.get('restHost') ?? endpoint;
  const [realtime, rest] = await Promise.all(
    ['realtimeHost', 'restHost'].map((name) =>
      backend.proxyTarget(hostOf(asText(given.get(name) ?? fallback ?? 'nonprod:sandbox', name))),
    ),
  );
  return { realtimeHost: realtime?.host, restHost: rest?.host, insecure: realtime?.insecure };
}

function actionOf(action: Value, spec: SpecFacts): unknown {
  const fields = asDict(action, 'an action');
  const message = fields.get('message') ?? null;
  const wire = toWire(fields, 'json') as object;
  return message === null ? wire : { ...wire, message: toFrame(message, 'json', spec) };
}

function rulesOf(rules: Value, spec: SpecFacts): unknown[] {
  return [rules ?? []].flat().map((rule) => {
    const fields = new Dict(asDict(rule, 'a rule'));
    const match = new Dict(asDict(fields.get('match') ?? null, "a rule's match"));
    const wanted = match.get('action');
    if (wanted instanceof EnumValue) match.set('action', wanted.name);
    const action = actionOf(fields.get('action') ?? null, spec);
    fields.delete('action');
    return { ...(toPlain(fields.set('match', match)) as object), action };
  });
}

function eventOf({ message, ...fields }: Record<string, unknown>): Value {
  return fromPlain(message === undefined ? fields : { ...fields, message: fromWire(message) });
}

/** A request that the proxy calls malformed is the spec's fault. */
function control(context: LibraryContext, what: string, work: Promise<Value>): Step {
  const answer = work.catch((error: Error & { status?: number }) => {
    throw error.status === 400 ? new Fault('invalid', `${what}: ${error.message}`) : error;
  });
  return ask(context, what, answer);
}

export function sessionOf(
  { context, spec }: LibraryState,
  client: ProxyClient,
  id: string,
  port: number,
): NativeObject {
  const crossed = (): Promise<void> => trafficCrossed(backendOf(context, 'a proxy session'));
  let finalLog: Promise<Record<string, unknown>[]> | undefined;
  // A session that has timed out is gone already, which is all that closing asks.
  const close = (): Promise<unknown> => (finalLog ??= client.close(id)).catch(() => null);
  context.onEnd(async () => void (await close()));
  const done = (what: string, work: Promise<unknown>): Step =>
    control(
      context,
      what,
      work.then(() => null),
    );
  const log = async (): Promise<Value> => (await (finalLog ?? client.log(id))).map(eventOf);
  return new NativeObject('ProxySession', {
    fields: { session_id: () => id, proxy_host: () => 'localhost', proxy_port: () => port },
    methods: {
      add_rules: [
        'rules position',
        (rules, at) =>
          done(
            'add_rules',
            client.addRules(id, rulesOf(rules, spec), asText(at ?? 'append', 'position')),
          ),
      ],
      trigger_action: [
        'action',
        (action) =>
          context.sending(
            done('trigger_action', client.trigger(id, actionOf(action, spec)).then(crossed)),
          ),
      ],
      get_log: ['', () => control(context, 'get_log', crossed().then(log))],
      close: ['', () => done('close', close())],
    },
  });
}

function createSession(library: LibraryState, values: Value[]): Step {
  const { context, spec } = library;
  const [endpoint = null, port, rules = null, timeout, target = null] = values;
  const backend = backendOf(context, 'create_proxy_session');
  const ownPort = typeof port === 'number' && backend.ports.has(port) ? port : null;
  const body = {
    rules: rulesOf(rules, spec),
    port: ownPort === null ? (port ?? undefined) : undefined,
    timeoutMs: timeout ?? SESSION_TIMEOUT_MS[backend.realTime ? 'real' : 'virtual'],
  };
  const create = async (): Promise<Value> => {
    const client = await backend.proxy();
    const { sessionId, proxy } = await client.createSession({
      ...body,
      target: await targetOf(backend, endpoint, target),
    });
    if (ownPort !== null) backend.ports.set(ownPort, proxy.port);
    return sessionOf(library, client, sessionId, ownPort ?? proxy.port);
  };
  return control(context, 'create_proxy_session', create());
}

function allocatePorts(context: LibraryContext, count: number): number {
  const { ports } = backendOf(context, 'allocating a port');
  if (ports.size + count > OWN_PORTS.count) {
    throw new Fault('invalid', `a test may allocate ${OWN_PORTS.count} ports`);
  }
  const first = OWN_PORTS.first + ports.size;
  for (let i = 0; i < count; i++) ports.set(first + i, null);
  return first;
}

const PROXY_FUNCTIONS = functions({
  'create_proxy_session createProxySession': (library) => [
    'endpoint port rules timeoutMs|timeout target',
    (...values) => createSession(library, values),
  ],
  TargetConfig: () => [
    'realtimeHost restHost',
    (realtimeHost, restHost) => record('TargetConfig', { realtimeHost, restHost }),
  ],
  allocate_port_range: ({ context }) => [
    'count',
    (count) => allocatePorts(context, asNumber(count ?? 1, 'count')),
  ],
});

export const PROXY: Table = {
  ...PROXY_FUNCTIONS,
  allocated_port: ({ context }) => allocatePorts(context, 1),
};

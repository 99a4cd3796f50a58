import { isClockSkew } from '../../../mocks/platform/skew.js';
import { equals } from '../../values/equality.js';
import { Fault } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { Future } from '../../values/future.js';
import { toPlain } from '../../values/plain.js';
import { Headers } from '../../values/headers.js';
import { HostObject, positional, type Step, type Value } from '../../values/value.js';
import type { LibraryContext } from '../context.js';
import { asDict, asNumber, asText, native, record } from '../native.js';
import { toWire } from '../wire.js';
import { functions, type Table, type LibraryState } from '../state.js';
import { ask, backendOf } from './external.js';
import { isProvisioning, provision } from './provisioning.js';

const CONNECT_TIMEOUT_MS = 15_000;

/** A spec's own request, as in `POST url WITH …`. */
function request(library: LibraryState, ...[verb, url, fields, body = null]: Value[]): Step {
  const { context } = library;
  const [method, address] = [asText(verb ?? null, 'a method'), asText(url ?? null, 'a URL')];
  const what = `${method} ${address}`;
  const backend = backendOf(context, what);
  const headers: Record<string, string> = Object.fromEntries(
    [...asDict(fields ?? null, 'headers')].map(([k, v]) => [k.toLowerCase(), String(toPlain(v))]),
  );
  // Specs write the key as it is, or in base64, which has no colon.
  const key = headers.authorization?.match(/^Basic (.*:.*)$/)?.[1];
  if (key) headers.authorization = `Basic ${Buffer.from(key).toString('base64')}`;
  if (body !== null) headers['content-type'] ??= 'application/json';
  headers.accept ??= 'application/json';
  const text =
    body === null || typeof body === 'string' ? body : JSON.stringify(toWire(body, 'json'));
  const send = (content: string | null) => backend.request(method, address, headers, content);
  const sent = isProvisioning(method, address) ? provision(library, text, send) : send(text);
  const answer = sent.then((response) =>
    record('HttpResponse', {
      status: response.status,
      statusCode: response.status,
      headers: Headers.of(response.headers),
      body: response.body,
    }),
  );
  return ask(context, what, answer);
}

function* connectAndWait({ host }: LibraryContext, client: Value): Step<void> {
  const connection = client instanceof HostObject ? client.get('connection') : null;
  if (!(connection instanceof HostObject)) {
    throw new Fault('invalid', `connectAndWait needs a realtime client, not ${format(client)}`);
  }
  const connected = new Future();
  const look = (): void => {
    if (equals(connection.get('state'), 'connected')) connected.resolve();
  };
  yield* connection.call('on', positional(native('listener', ['change', look])));
  yield* connection.call('connect', positional());
  look();
  yield* host.wait(connected, 'the client to connect', CONNECT_TIMEOUT_MS);
}

function setClockSkew(context: LibraryContext, offset: Value): Step {
  const ms = asNumber(offset, 'the offset');
  if (!isClockSkew(ms)) {
    throw new Fault('invalid', 'a clock skew must be whole milliseconds, and at most ten years');
  }
  const set = backendOf(context, 'set_clock_skew').setClockSkew(ms);
  return ask(
    context,
    'set_clock_skew',
    set.then(() => null),
  );
}

export const SANDBOX: Table = {
  SANDBOX_ENDPOINT: () => 'nonprod:sandbox',
  ...functions({
    http_request: (library) => [
      'method url headers body',
      (...values) => request(library, ...values),
    ],
    set_clock_skew: ({ context }) => ['offset', (offset) => setClockSkew(context, offset)],
    'connectAndWait connect_and_wait': ({ context }) => [
      'client',
      (client) => connectAndWait(context, client),
    ],
    'uniqueChannelName unique_channel_name': ({ context }) => [
      'prefix',
      (prefix) =>
        `${asText(prefix ?? 'test', 'a prefix')}-${context.host.random().toString(36).slice(2)}`,
    ],
  }),
};

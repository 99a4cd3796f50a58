import { Callable, Dict, positional, type Value } from '../../values/value.js';
import { asDict, record } from '../native.js';
import type { LibraryState } from '../state.js';
import { HttpMock } from './http-mock.js';
import type { PendingRequest } from './http-request.js';

/**
 * `MockRest`, whose handler sees a call and not a request: it takes `(method, path, params)` and
 * returns `{ items, statusCode }`. Specs never install it, so it installs itself.
 */
export function restMock(library: LibraryState, onRequest: Callable | null): HttpMock {
  const handler = new Callable('onRequest', function* ({ positional: [value] }) {
    const { method, target } = (value as PendingRequest).exchange;
    const params = new Dict([...target.params].map(([name, text]) => [name, typed(text)]));
    const result = onRequest && (yield* onRequest.call(positional(method, target.path, params)));
    const page = asDict(result, "MockRest's answer");
    return record('HttpResponse', {
      status: page.get('statusCode') ?? null,
      body: page.get('items') ?? page.get('body') ?? [],
      headers: page.get('headers') ?? null,
    });
  });
  const mock = new HttpMock(library, null, handler);
  mock.install();
  return mock;
}

function typed(text: string): Value {
  return /^(-?\d{1,15}|true|false)$/.test(text) && !/^-?0\d/.test(text) ? JSON.parse(text) : text;
}

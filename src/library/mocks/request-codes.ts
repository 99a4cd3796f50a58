import type { HttpExchange } from '../../../mocks/http/exchange.js';
import { decode, formatOfContentType } from '../../../mocks/protocol.js';
import { fromPlain } from '../../values/plain.js';
import { requireCode } from '../wire.js';

const HOLDS_MESSAGES = /^\/channels\/[^/]+\/messages(\/|$)/;

/** Fails the test if a message or an annotation in a request's body has its action as text. */
export function requireNumericActions({ target, request, body }: HttpExchange): void {
  const format = formatOfContentType(request.headers['content-type']);
  if (!format || !HOLDS_MESSAGES.test(target.path) || !body.includes('action')) return;
  let content: unknown;
  try {
    content = decode(body, format);
  } catch {
    return;
  }
  for (const item of [content].flat()) {
    requireCode("a message's action", fromPlain((Object(item) as { action?: unknown }).action));
  }
}

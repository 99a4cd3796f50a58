import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { HttpAnswer, HttpExchange } from '../../../mocks/http/exchange.js';
import { CONTENT_TYPES, encode, formatOfContentType } from '../../../mocks/protocol.js';
import { Fault } from '../../values/errors.js';
import { toPlain } from '../../values/plain.js';
import type { Value } from '../../values/value.js';
import { asDict, asNumber, asText } from '../native.js';
import { toWire } from '../wire.js';

export const ANSWER_PARAMETERS = 'status|statusCode body headers contentType';

/** A response that is not encoded yet, since its format depends on the request. */
export type Answer = (exchange: HttpExchange) => HttpAnswer;

/** Takes the values of `ANSWER_PARAMETERS`. */
export function answerOf(...[code, body = null, fields = null, type = null]: Value[]): Answer {
  const status = asNumber(code ?? 200, "a response's status");
  if (!Number.isInteger(status) || status < 200 || status > 999) {
    throw new Fault('invalid', `${status} is not the status of a final HTTP response`);
  }
  const given = headersOf(fields);
  if (type !== null) given['content-type'] = asText(type, 'contentType');

  return ({ request }) => {
    const headers = { ...given };
    if (typeof body === 'string') {
      headers['content-type'] ??= 'text/plain';
      return { status, headers, body: Buffer.from(body) };
    }
    if (body === null) return { status, headers, body: new Uint8Array() };
    headers['content-type'] ??=
      CONTENT_TYPES[formatOfContentType(request.headers.accept) ?? 'json'];
    const format = formatOfContentType(String(headers['content-type'])) ?? 'json';
    const bytes = body instanceof Uint8Array ? body : encode(toWire(body, format), format);
    return { status, headers, body: bytes };
  };
}

/** The same answer, with its body cut into chunks of `size` bytes. */
export function inChunks(size: Value, answer: Answer): Answer {
  const chunkSize = asNumber(size, "a chunk's size");
  if (!Number.isInteger(chunkSize) || chunkSize < 1) {
    throw new Fault('invalid', `a chunk's size must be a whole number above 0, not ${chunkSize}`);
  }
  return (exchange) => ({ ...answer(exchange), chunkSize });
}

function headersOf(fields: Value): HttpAnswer['headers'] {
  const entries = [...asDict(fields, 'headers')].filter(([, value]) => value !== null);
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const texts = [toPlain(value)].flat().map(String);
      try {
        validateHeaderName(name);
        for (const text of texts) validateHeaderValue(name, text);
      } catch (error) {
        throw new Fault('invalid', `this header cannot be sent: ${(error as Error).message}`);
      }
      return [name.toLowerCase(), Array.isArray(value) ? texts : texts.join()];
    }),
  );
}

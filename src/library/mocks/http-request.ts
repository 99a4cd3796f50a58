import { isUtf8 } from 'node:buffer';
import type { HttpExchange } from '../../../mocks/http/exchange.js';
import type { HttpAttempt } from '../../../mocks/http/switchboard.js';
import { formatOfContentType } from '../../../mocks/protocol.js';
import { Headers } from '../../values/headers.js';
import type { Value } from '../../values/value.js';
import type { LibraryContext } from '../context.js';
import { asNumber, NativeObject, record, type Signature } from '../native.js';
import type { LibraryState } from '../state.js';
import { guarded } from './handlers.js';
import { ANSWER_PARAMETERS, answerOf, inChunks, type Answer } from './http-answer.js';
import { targetFields, urlOf } from './request-parts.js';

/** An attempt to connect for HTTP, as a spec sees it. */
export function pendingConnection(context: LibraryContext, attempt: HttpAttempt): NativeObject {
  const { host, port, tls } = attempt.address;
  const timestamp = context.host.now();
  const outcome = (act: () => void): Signature => ['', () => (context.sent(), act())];
  return new NativeObject('PendingConnection', {
    fields: { host: () => host, port: () => port, tls: () => tls, timestamp: () => timestamp },
    methods: {
      respond_with_success: outcome(() => attempt.accept()),
      respond_with_refused: outcome(() => attempt.fail('refused')),
      respond_with_timeout: outcome(() => attempt.fail('timeout')),
      respond_with_dns_error: outcome(() => attempt.fail('dns')),
    },
  });
}

/** A request, as a spec sees and answers it. */
export class PendingRequest extends NativeObject {
  private readonly context: LibraryContext;

  constructor(
    library: LibraryState,
    readonly exchange: HttpExchange,
  ) {
    super('PendingRequest');
    this.context = library.context;
    const { method, target } = exchange;
    const url = urlOf(target);
    const headers = Headers.of(exchange.request.headers);
    const body = bodyOf(library, exchange);
    const timestamp = this.context.host.now();
    this.members = {
      fields: {
        ...targetFields(target),
        url: () => url,
        method: () => method,
        headers: () => headers,
        body: () => body,
        timestamp: () => timestamp,
      },
      methods: {
        respond_with: [ANSWER_PARAMETERS, (...values) => this.respond(answerOf(...values))],
        respond_with_delay: [
          `delay ${ANSWER_PARAMETERS}`,
          (delay, ...values) => this.respondAfter(asNumber(delay, 'a delay'), answerOf(...values)),
        ],
        respond_in_chunks: [
          `size ${ANSWER_PARAMETERS}`,
          (size, ...values) => this.respond(inChunks(size, answerOf(...values))),
        ],
        respond_with_timeout: ['', () => exchange.ignore()],
        respond_with_refused: ['', () => this.fail('refused')],
        respond_with_dns_error: ['', () => this.fail('dns')],
        respond_with_reset: ['', () => this.fail('reset')],
      },
      contents: () => record('PendingRequest', { method, url, headers, body, timestamp }),
    };
  }

  respond(answer: Answer): void {
    this.context.sent();
    this.exchange.respond(answer(this.exchange));
  }

  respondAfter(ms: number, answer: Answer): void {
    const { host } = this.context;
    host.after(ms, () => guarded(host, () => this.respond(answer)));
  }

  fail(reason: Parameters<HttpExchange['fail']>[0]): void {
    this.context.sent();
    this.exchange.fail(reason);
  }
}

/** Null when there is none, text when it is text, and otherwise bytes. */
function bodyOf(library: LibraryState, { body, request }: HttpExchange): Value {
  if (!body.length) return null;
  const msgpack = formatOfContentType(request.headers['content-type']) === 'msgpack';
  if (msgpack && !library.protocolChosen) library.readableAsJson.add(body);
  return msgpack || !isUtf8(body) ? body : body.toString();
}

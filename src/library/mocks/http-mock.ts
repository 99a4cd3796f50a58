import type { HttpExchange } from '../../../mocks/http/exchange.js';
import type { HttpAttempt, HttpEndpoint } from '../../../mocks/http/switchboard.js';
import type { Target } from '../../../mocks/http/target.js';
import { Dict, type Callable, type Value } from '../../values/value.js';
import { asHandler, asNumber, asText, type NativeObject, type Signature } from '../native.js';
import type { LibraryState } from '../state.js';
import { guarded, runHandler } from './handlers.js';
import { ANSWER_PARAMETERS, answerOf } from './http-answer.js';
import { pendingConnection, PendingRequest } from './http-request.js';
import { Inbox } from './inbox.js';
import { Mock } from './installation.js';
import { requireNumericActions } from './request-codes.js';

interface Queued {
  /** Null for any request. */
  matches: ((target: Target) => boolean) | null;
  remaining: number;
  act: (request: PendingRequest) => void;
}

/** `MockHttpClient`. A request goes to a queued response, else to the handler, else it waits. */
export class HttpMock extends Mock implements HttpEndpoint {
  private queue: Queued[] = [];
  private captured: Value[] = [];
  private attempts: Value[] = [];
  private readonly connections: Inbox<NativeObject>;
  private readonly requests: Inbox<PendingRequest>;

  constructor(
    private readonly library: LibraryState,
    private onConnectionAttempt: Callable | null,
    private onRequest: Callable | null,
  ) {
    super('MockHttpClient');
    library.mocks.made({ http: this });
    const { host } = library.context;
    this.connections = new Inbox(host, 'connection attempt');
    this.requests = new Inbox(host, 'request', ({ exchange }) => exchange.pending);
    this.members = {
      fields: {
        captured_requests: () => this.captured,
        requests: () => this.captured,
        request_count: () => this.captured.length,
        last_request: () => this.captured.at(-1) ?? null,
        connection_attempts: () => this.attempts,
        onConnectionAttempt: () => this.onConnectionAttempt,
        onRequest: () => this.onRequest,
      },
      setters: {
        onConnectionAttempt: (value) => (this.onConnectionAttempt = asHandler(value, 'a handler')),
        onRequest: (value) => (this.onRequest = asHandler(value, 'a handler')),
      },
      methods: {
        await_connection_attempt: ['timeout', (timeout) => this.connections.next(timeout)],
        await_request: ['timeout', (timeout) => this.requests.next(timeout)],
        reset: ['', () => this.reset()],
        ...this.queueing(),
      },
    };
  }

  install(): void {
    this.library.mocks.installHttp(this);
  }

  attempted(attempt: HttpAttempt): void {
    const { context } = this.library;
    const connection = pendingConnection(context, attempt);
    this.attempts.push(connection);
    if (this.onConnectionAttempt) {
      runHandler(context.host, this.onConnectionAttempt, [connection]);
      this.connections.offer(connection);
    } else if (!this.connections.offer(connection)) {
      this.connections.put(connection);
      attempt.accept();
    }
  }

  requested(exchange: HttpExchange): void {
    const { host } = this.library.context;
    const request = new PendingRequest(this.library, exchange);
    this.captured.push(request);
    guarded(host, () => requireNumericActions(exchange));
    const queued = this.takeQueued(exchange.target);
    if (queued) guarded(host, () => queued.act(request));
    else if (this.onRequest) {
      runHandler(host, this.onRequest, [request], (result) => respondWithReturned(request, result));
    }
    this.requests.put(request);
  }

  private takeQueued(target: Target): Queued | undefined {
    const left = this.queue.filter(({ remaining }) => remaining > 0);
    const queued = left.find((each) => each.matches?.(target)) ?? left.find((e) => !e.matches);
    if (queued) queued.remaining--;
    return queued;
  }

  private queueing(): Record<string, Signature> {
    const add = (act: Queued['act'], matches: Queued['matches'] = null, remaining = 1): void => {
      this.queue.push({ act, matches, remaining });
    };
    const respond = (values: Value[]): Queued['act'] => {
      const answer = answerOf(...values);
      return (request) => request.respond(answer);
    };
    return {
      queue_response: [ANSWER_PARAMETERS, (...values) => add(respond(values))],
      queue_responses: [
        `count ${ANSWER_PARAMETERS}`,
        (count, ...values) => add(respond(values), null, asNumber(count, 'count')),
      ],
      queue_response_for_host: [
        `host ${ANSWER_PARAMETERS}`,
        (host, ...values) => add(respond(values), ({ address }) => address.host === host),
      ],
      queue_response_for_url: [
        `url ${ANSWER_PARAMETERS}`,
        (url, ...values) => add(respond(values), urlMatcher(asText(url, 'url'))),
      ],
      queue_delayed_response: [
        `delay ${ANSWER_PARAMETERS}`,
        (delay, ...values) => {
          const [ms, answer] = [asNumber(delay, 'a delay'), answerOf(...values)];
          add((request) => request.respondAfter(ms, answer));
        },
      ],
      queue_timeout: ['', () => add(({ exchange }) => exchange.ignore())],
      queue_connection_refused: ['', () => add((request) => request.fail('refused'))],
      queue_dns_error: ['', () => add((request) => request.fail('dns'))],
    };
  }

  private reset(): void {
    this.queue = [];
    this.captured = [];
    this.attempts = [];
    this.connections.clear();
    this.requests.clear();
  }
}

/** A URL without a query matches any query. */
function urlMatcher(url: string): (target: Target) => boolean {
  return (target) => [target.toString(), target.toString().split('?')[0]].includes(url);
}

/** A handler may return `HttpResponse(…)` instead of calling `respond_with`. */
function respondWithReturned(request: PendingRequest, result: Value): void {
  if (!(result instanceof Dict) || result.typeName !== 'HttpResponse') return;
  const fields = ['status', 'body', 'headers', 'contentType'];
  request.respond(answerOf(...fields.map((name) => result.get(name) ?? null)));
}

import type { HttpExchange } from '../../../mocks/http/exchange.js';
import {
  Switchboard,
  type HttpEndpoint,
  type WebSocketEndpoint,
} from '../../../mocks/http/switchboard.js';
import type { WebSocketLink } from '../../../mocks/websocket/link.js';
import { Fault } from '../../values/errors.js';
import type { Value } from '../../values/value.js';
import type { LibraryContext } from '../context.js';
import { NativeObject } from '../native.js';
import type { SpecFacts } from '../spec-facts.js';
import { answerOf } from './http-answer.js';

/** What `install_mock` takes. */
export abstract class Mock extends NativeObject {
  /** `client` labels a mock that serves one client among several. */
  abstract install(client: Value): void;
}

interface ClientEndpoint extends WebSocketEndpoint {
  /** Whether no client has dialled it yet. */
  readonly unused: boolean;
  issued(connectionKey: string): boolean;
}

/** The mocks that stand between one test's SDK and the network. */
export class Installation {
  private switchboard: Switchboard | null = null;
  /** The newest mocks that were made, while none of their kind has been installed. */
  private uninstalled: { http?: HttpEndpoint; webSocket?: WebSocketEndpoint } = {};
  private perClient: ClientEndpoint[] = [];
  private readonly installed = { http: false, webSocket: false };

  constructor(
    private readonly context: LibraryContext,
    private readonly spec: SpecFacts,
  ) {
    // The other tiers reach their backend until a mock is installed.
    if (!context.backend) this.open();
  }

  get webSocket(): WebSocketEndpoint | null {
    return this.switchboard?.webSocket ?? null;
  }

  /** Older specs only make their mock. As a correction, it serves until another is installed. */
  made(mock: { http: HttpEndpoint } | { webSocket: WebSocketEndpoint }): void {
    const kind = 'http' in mock ? 'http' : 'webSocket';
    if (!this.context.backend && !this.installed[kind]) Object.assign(this.uninstalled, mock);
  }

  installHttp(mock: HttpEndpoint): void {
    this.installed.http = true;
    delete this.uninstalled.http;
    this.open().http = mock;
  }

  installWebSocket(mock: ClientEndpoint, forOneClient: boolean): void {
    this.installed.webSocket = true;
    delete this.uninstalled.webSocket;
    this.perClient = forOneClient ? [...this.perClient, mock] : [];
    this.open().webSocket = forOneClient
      ? { attempted: (link) => this.route(link, mock), probed: (link) => mock.probed(link) }
      : mock;
  }

  /** Removes one mock, or all. Connections that are open stay with their mock. */
  uninstall(mock: unknown): void {
    const { switchboard } = this;
    if (!switchboard) return;
    if (mock === null) this.uninstalled = {};
    if (mock === null || mock === switchboard.http) switchboard.http = null;
    this.perClient = this.perClient.filter((each) => mock !== null && each !== mock);
    if (mock === null || mock === switchboard.webSocket) switchboard.webSocket = null;
  }

  /** A dial does not name its client: a resume goes where its key came from, others in turn. */
  private route(link: WebSocketLink, last: ClientEndpoint): void {
    const key = link.target.params.get('resume');
    const mock = this.perClient.find((each) => (key ? each.issued(key) : each.unused));
    (mock ?? last).attempted(link);
  }

  private unmocked(exchange: HttpExchange): void {
    const { host } = this.context;
    // A service that is mocked by its WebSocket alone still has a clock, which RTO16 asks for.
    const asksTheTime = exchange.method === 'GET' && exchange.target.path === '/time';
    if (this.webSocket && asksTheTime && this.spec.fillIn('time-mock')) {
      return exchange.respond(answerOf(200, [host.now()])(exchange));
    }
    // A refusal could pass for the error that a test expects, so the test ends here.
    host.fail(new Fault('failed', `no HTTP mock is installed to answer ${exchange.summary}`));
  }

  private open(): Switchboard {
    if (this.switchboard) return this.switchboard;
    const { context } = this;
    const switchboard = new Switchboard(context.trace, (exchange) => this.unmocked(exchange));
    context.listen((dial) => {
      if (Object.keys(this.uninstalled).length > 0 && this.spec.fillIn('install-mock')) {
        Object.assign(switchboard, this.uninstalled);
      }
      switchboard.take(dial);
    });
    context.onEnd(() => switchboard.close());
    return (this.switchboard = switchboard);
  }
}

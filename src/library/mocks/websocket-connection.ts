import type { DialFailure } from '../../../mocks/network.js';
import { CONTENT_TYPES } from '../../../mocks/protocol.js';
import type { Frame, WebSocketLink } from '../../../mocks/websocket/link.js';
import { Fault } from '../../values/errors.js';
import { kindOf } from '../../values/format.js';
import { Headers } from '../../values/headers.js';
import { HostObject, type Step, type Value } from '../../values/value.js';
import type { LibraryContext } from '../context.js';
import { toFrame } from '../frames.js';
import { asNumber, asText, NativeObject, record, type Signature } from '../native.js';
import { asErrorMessage, connectedMessage } from '../protocol-messages.js';
import { writtenFields } from '../records.js';
import type { LibraryState } from '../state.js';
import { toWire } from '../wire.js';
import type { EventType } from './events.js';
import { targetFields, urlOf } from './request-parts.js';

/** The mock that a connection belongs to. */
export interface Owner {
  record(type: EventType, connection: Connection, data: Value): void;
  received(connection: Connection, frame: Frame): void;
  closeAnswered(connection: Connection, code: number | null): void;
}

/** One WebSocket as a spec sees it: first an attempt to answer, then a connection to speak on. */
export class Connection extends NativeObject {
  readonly url: NativeObject;
  /** The connection keys that the spec has sent on it. */
  readonly keys = new Set<unknown>();
  /** Whether the spec itself sent a close frame, with `close`. */
  private closedBySpec = false;
  private closeAnswered = false;
  private readonly context: LibraryContext;

  constructor(
    private readonly library: LibraryState,
    readonly link: WebSocketLink,
    private readonly owner: Owner,
  ) {
    super('PendingConnection');
    const context = (this.context = library.context);
    this.url = urlOf(link.target);
    const timestamp = context.host.now();
    this.members = {
      fields: {
        ...targetFields(link.target),
        url: () => this.url,
        headers: () => Headers.of(link.request.headers),
        protocol: () => CONTENT_TYPES[link.format],
        timestamp: () => timestamp,
        is_open: () => link.state === 'open',
        is_closed: () => link.state === 'closed',
        close_answered: () => this.closeAnswered,
      },
      methods: {
        respond_with_success: ['connected_message|message', (message) => this.accept(message)],
        respond_with_connected: ['message', (given) => this.accept(given ?? connectedMessage())],
        respond_with_refused: ['', () => this.fail('refused')],
        respond_with_dns_error: ['', () => this.fail('dns')],
        respond_with_timeout: ['', () => this.fail('timeout')],
        respond_with_error: [
          'error_message|message then_close',
          (message, thenClose) => {
            // Bare text is no protocol message: it describes a failure of the network.
            if (typeof message === 'string') return this.fail('refused');
            this.accept(asErrorMessage(message));
            if (thenClose !== false) this.close();
          },
        ],
        ...serverMethods(context, () => this),
      },
    };
  }

  accept(message: Value): void {
    this.context.sent();
    const opened = this.link.accept({
      frame: (frame) => this.owner.received(this, frame),
      clientClosed: (code, reason) =>
        this.owner.record('CLIENT_CLOSE', this, record('ClientCloseEvent', { code, reason })),
      closeAnswered: (code) => {
        this.closeAnswered = true;
        // A close that only follows an ERROR is not what a spec means by the client closing.
        if (this.closedBySpec) this.owner.closeAnswered(this, code);
      },
    });
    if (opened) this.owner.record('CONNECTION_SUCCESS', this, this);
    if (message !== null) this.send(message);
  }

  send(message: Value, { raw = false } = {}): void {
    if (!writtenFields(message) && !(message instanceof HostObject)) {
      throw new Fault('invalid', `a mock sends a ProtocolMessage, not ${kindOf(message)}`);
    }
    // Only a server that has taken the connection can send on it.
    if (this.link.pending) this.accept(null);
    const wire = raw
      ? toWire(message, this.link.format)
      : toFrame(message, this.link.format, this.library.spec);
    this.keys.add(Object(wire).connectionDetails?.connectionKey);
    this.speak('MESSAGE_TO_CLIENT', message, () => this.link.send(wire));
  }

  /** Text and bytes are the frame itself; a map is encoded with no field converted. */
  sendRaw(data: Value): void {
    if (typeof data !== 'string' && !(data instanceof Uint8Array))
      return this.send(data, { raw: true });
    this.speak('MESSAGE_TO_CLIENT', data, () => this.link.sendFrame(data));
  }

  ping(): void {
    this.speak('PING_FRAME', null, () => this.link.ping());
  }

  close(code?: number, reason?: string): void {
    this.closedBySpec ||= code !== undefined;
    try {
      this.speak('SERVER_DISCONNECT', null, () => this.link.close(code, reason));
    } catch (error) {
      if (error instanceof Fault) throw error;
      throw new Fault('invalid', `this close frame cannot be sent: ${(error as Error).message}`);
    }
  }

  drop(error: Value): void {
    this.context.sent();
    if (this.link.state !== 'closed') this.owner.record('SERVER_DISCONNECT', this, error);
    this.link.drop();
  }

  private fail(reason: DialFailure): void {
    this.context.sent();
    this.owner.record('CONNECTION_FAILURE', this, reason);
    if (reason === 'timeout') this.link.ignore();
    else this.link.fail(reason);
  }

  private speak(type: EventType, data: Value, write: () => void): void {
    if (this.link.pending) {
      throw new Fault('invalid', 'the connection is not open yet: call respond_with_success first');
    }
    this.context.sent();
    if (this.link.state === 'open') this.owner.record(type, this, data);
    write();
  }
}

/** What the server can do on a connection. A mock has these too, for its active connection. */
export function serverMethods(
  { host }: LibraryContext,
  connection: () => Connection,
): Record<string, Signature> {
  // What the SDK has already sent must arrive before the server hangs up, as the spec assumes.
  function* hangUp(act: (connection: Connection) => void): Step<void> {
    const target = connection();
    yield* host.deliver();
    act(target);
  }
  const close: Signature = [
    'code reason',
    (code, reason) =>
      hangUp((target) =>
        target.close(asNumber(code ?? 1000, 'a close code'), asText(reason ?? '', 'a reason')),
      ),
  ];
  return {
    send_to_client: ['message', (message) => connection().send(message)],
    send_to_client_raw: ['data|message', (data) => connection().sendRaw(data)],
    send_to_client_and_close: [
      'message',
      (message) => hangUp((target) => (target.send(message), target.close())),
    ],
    send_ping_frame: ['', () => connection().ping()],
    simulate_disconnect: ['error', (error) => hangUp((target) => target.drop(error))],
    close,
    close_from_server: close,
  };
}

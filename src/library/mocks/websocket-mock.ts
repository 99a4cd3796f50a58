import type { Frame, WebSocketLink } from '../../../mocks/websocket/link.js';
import { equals } from '../../values/equality.js';
import { Fault } from '../../values/errors.js';
import { Dict, type Callable, type Value } from '../../values/value.js';
import { asHandler, native, record, type Signature } from '../native.js';
import { fromWire } from '../wire.js';
import type { LibraryState } from '../state.js';
import { CLOSE_ANSWER, DIRECTIONS, EVENT_TYPES, MockEvent, type EventType } from './events.js';
import { guarded, runHandler } from './handlers.js';
import { Inbox } from './inbox.js';
import { Mock } from './installation.js';
import { Connection, serverMethods, type Owner } from './websocket-connection.js';

const HANDLERS = [
  'onConnectionAttempt',
  'onMessageFromClient',
  'onTextDataFrame',
  'onBinaryDataFrame',
  'onConnectivityCheck',
] as const;

const CONNECTIVITY_HOST = /^\^?ws-|\bws-up\b/;

export const HANDLER_PARAMETERS = HANDLERS.join(' ').replace('Client', 'Client|onMessage');

/** `MockWebSocket`. An attempt that no handler answers stays pending, for `await_…` to take. */
export class WebSocketMock extends Mock implements Owner {
  private readonly handlers = new Map<(typeof HANDLERS)[number], Callable | null>();
  private listeners: { action: Value; handler: Callable }[] = [];
  private events: Value[] = [];
  private connections: Connection[] = [];
  private messages: Value[] = [];
  /** The connection whose message a handler is answering. */
  private speaking: Connection | null = null;
  private newest: Connection | null = null;
  private readonly attempts: Inbox<Connection>;
  private readonly fromClient: Inbox<Value>;
  private readonly closes: Inbox<Value>;

  constructor(
    private readonly library: LibraryState,
    handlers: Value[],
  ) {
    super('MockWebSocket');
    library.mocks.made({ webSocket: this });
    const { context } = library;
    this.attempts = new Inbox(context.host, 'connection attempt', ({ link }) => link.pending);
    this.fromClient = new Inbox(context.host, 'message from the client');
    this.closes = new Inbox(context.host, 'close by the client');
    const setters = HANDLERS.map((name, index) => {
      const set = (value: Value): void => void this.handlers.set(name, asHandler(value, name));
      set(handlers[index] ?? null);
      return [name, set] as const;
    });
    this.members = {
      fields: {
        events: () => this.events,
        active_connection: () => this.active(),
        connect_attempts: () => this.connections,
        connection_attempts: () => this.connections,
        last_connect_url: () => this.connections.at(-1)?.url ?? null,
        captured_messages: () => this.messages,
        ...Object.fromEntries(
          HANDLERS.map((name) => [name, () => this.handlers.get(name) ?? null]),
        ),
      },
      setters: {
        ...Object.fromEntries(setters),
        active_connection: (value) => this.activate(value),
      },
      methods: {
        ...serverMethods(context, () => this.active() ?? this.noConnection()),
        ...this.awaiting(),
        ...this.listening(),
        reset: ['', () => this.reset()],
      },
    };
  }

  get unused(): boolean {
    return this.connections.length === 0;
  }

  issued(connectionKey: string): boolean {
    return this.connections.some(({ keys }) => keys.has(connectionKey));
  }

  install(client: Value): void {
    const { mocks } = this.library;
    // A mock that replaces another can still end the connection that the client has open.
    if (client === null && mocks.webSocket instanceof WebSocketMock) {
      this.newest ??= mocks.webSocket.newest;
    }
    mocks.installWebSocket(this, client !== null);
  }

  attempted(link: WebSocketLink): void {
    const connection = new Connection(this.library, link, this);
    this.connections.push(connection);
    this.record('CONNECTION_ATTEMPT', connection, connection);
    this.run(this.handlers.get('onConnectionAttempt'), connection);
    this.attempts.put(connection);
  }

  /**
   * Only some SDKs make this check, so it is no connection attempt and no event. It goes to the
   * handler for attempts only in a test that names its host.
   */
  probed(link: WebSocketLink): void {
    const handler =
      this.handlers.get('onConnectivityCheck') ??
      (this.library.spec.mentions(CONNECTIVITY_HOST)
        ? this.handlers.get('onConnectionAttempt')
        : null);
    const unheard = { record: () => {}, received: () => {}, closeAnswered: () => {} };
    if (handler) this.run(handler, new Connection(this.library, link, unheard));
    else link.accept();
  }

  closeAnswered(connection: Connection, code: number | null): void {
    const data = record('ClientCloseEvent', { code, reason: null });
    const event = this.eventOf(CLOSE_ANSWER, connection, data);
    this.events.push(event.set('code', code).set('answer', true));
  }

  record(type: EventType, connection: Connection, data: Value): void {
    const event = this.eventOf(EVENT_TYPES[type], connection, data);
    const direction = DIRECTIONS[type];
    if (direction) event.set('message', data).set('direction', direction);
    this.events.push(event);
    if (type === 'CONNECTION_SUCCESS') this.newest = connection;
    if (type === 'CLIENT_CLOSE' && data instanceof Dict) {
      for (const [key, value] of data) event.set(key, value);
      this.closes.put(data);
    }
  }

  received(connection: Connection, { bytes, binary, message }: Frame): void {
    this.speaking = connection;
    guarded(this.library.context.host, () => {
      if (binary) this.run(this.handlers.get('onBinaryDataFrame'), bytes);
      else this.run(this.handlers.get('onTextDataFrame'), bytes.toString());
      const decoded = fromWire(message);
      if (decoded instanceof Dict) return this.dispatch(connection, decoded);
      throw new Fault(
        'failed',
        `the SDK sent a frame that is no ${connection.link.format} message`,
      );
    });
    this.speaking = null;
  }

  private eventOf(type: Value, connection: Connection, data: Value): Dict {
    const timestamp = this.library.context.host.now();
    return new MockEvent({ type, timestamp, data, connection, url: connection.url });
  }

  private dispatch(connection: Connection, message: Dict): void {
    this.messages.push(message);
    this.record('MESSAGE_FROM_CLIENT', connection, message);
    const listeners = this.listeners.filter(({ action }) => hasAction(message, action));
    const handlers = [this.handlers.get('onMessageFromClient'), ...listeners.map((l) => l.handler)];
    for (const handler of handlers) this.run(handler, message);
    // A message that a handler has dealt with is not the next one for a later wait.
    if (handlers.some(Boolean)) this.fromClient.offer(message);
    else this.fromClient.put(message);
  }

  private run(handler: Callable | null | undefined, argument: Value): void {
    if (handler) runHandler(this.library.context.host, handler, [argument]);
  }

  private active(): Connection | null {
    return this.speaking ?? (this.newest?.link.state === 'open' ? this.newest : null);
  }

  private activate(connection: Value): void {
    if (connection !== null && !(connection instanceof Connection)) {
      throw new Fault('invalid', "active_connection must be one of the mock's connections");
    }
    this.newest = connection;
  }

  private noConnection(): never {
    const why = this.newest ? 'the last one has closed' : 'none has been accepted';
    throw new Fault('failed', `the mock has no open connection: ${why}`);
  }

  private awaiting(): Record<string, Signature> {
    const next = (timeout: Value, action: Value): Value =>
      this.fromClient.next(timeout, (message) => hasAction(message, action));
    return {
      await_connection_attempt: ['timeout', (timeout) => this.attempts.next(timeout)],
      await_next_message_from_client: ['timeout action', next],
      await_client_message: ['action timeout', (action, timeout) => next(timeout, action)],
      await_client_close: ['timeout', (timeout) => this.closes.next(timeout)],
    };
  }

  /** The older way to set handlers, where `respond_with` stands for one that sends a message. */
  private listening(): Record<string, Signature> {
    const onConnect = (handler: Value, reply: Value): void => {
      const accept = native('on_connect', ['c', (c) => (c as Connection).accept(reply)]);
      this.handlers.set('onConnectionAttempt', asHandler(handler, 'a handler') ?? accept);
    };
    const onMessage = (handler: Value, action: Value, reply: Value): void => {
      const send = native('on_message', ['message', () => this.speaking?.send(reply)]);
      this.listeners.push({ action, handler: asHandler(handler, 'a handler') ?? send });
    };
    return {
      on_connect: ['handler respond_with', onConnect],
      on_message: ['handler action respond_with', onMessage],
      on_client_message: ['handler action respond_with', onMessage],
    };
  }

  private reset(): void {
    this.events = [];
    this.connections = [];
    this.messages = [];
    this.listeners = [];
    this.newest = null;
    for (const inbox of [this.attempts, this.fromClient, this.closes]) inbox.clear();
  }
}

function hasAction(message: Value, action: Value): boolean {
  if (action === null) return true;
  return message instanceof Dict && equals(message.get('action') ?? null, action);
}

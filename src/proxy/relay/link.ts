import { WebSocket } from 'ws';
import { encode, type Format } from '../../../mocks/protocol.js';
import type { Direction, LogEvent } from '../event-log.js';
import type { Connection, Frame } from '../faults/fault.js';
import { type Action, FAULTS, PASSTHROUGH } from '../faults/index.js';
import { inMib, LIMITS } from '../limits.js';
import type { RelayContext } from './context.js';
import { FrameReader } from './frame-reader.js';
import { type FrameKind, Lane } from './lane.js';

export const ABNORMAL_CLOSURE = 1006;
const NO_STATUS = 1005;
const TOO_BIG = 1009;

interface Flow {
  direction: Direction;
  matchType: 'ws_frame_to_server' | 'ws_frame_to_client';
  lane: Lane;
  suppressed?: { by: string | undefined };
}

/** A client's WebSocket joined to the upstream's, with the rules between them. */
export class Link {
  readonly #toServer: Flow;
  readonly #toClient: Flow;
  readonly #format: Format;
  readonly #messageKind: FrameKind;
  readonly #cancelTimers: (() => void)[];
  #ending = false;

  constructor(
    private readonly context: RelayContext,
    private readonly client: WebSocket,
    private readonly server: WebSocket,
    query: URLSearchParams,
  ) {
    this.#format = query.get('format') === 'msgpack' ? 'msgpack' : 'json';
    this.#messageKind = this.#format === 'json' ? 'text' : 'binary';
    const up = new Lane(client, server, context.platform);
    const down = new Lane(server, client, context.platform);
    this.#toServer = { direction: 'client_to_server', matchType: 'ws_frame_to_server', lane: up };
    this.#toClient = { direction: 'server_to_client', matchType: 'ws_frame_to_client', lane: down };
    this.#watch('client', this.#toServer, this.#toClient);
    this.#watch('server', this.#toClient, this.#toServer);
    this.#cancelTimers = context.rules.matching('delay_after_ws_connect', { query }).map((rule) =>
      context.platform.after(rule.match.delayMs ?? 0, () => {
        if (context.rules.fire(rule)) this.apply(rule.action, rule.label);
      }),
    );
    context.links.add(this);
  }

  get isOpen(): boolean {
    return !this.#ending && this.client.readyState === WebSocket.OPEN;
  }

  /** Acts now, ahead of any frames that are held. */
  apply(action: Action, ruleMatched?: string): void {
    const { type, message } = action;
    const initiator = 'proxy';
    this.context.log.add({ type: 'action', ruleMatched, action: type, initiator, message });
    FAULTS[type].onConnection?.(this.connectionFor(ruleMatched), action);
  }

  /** The link as a fault sees it. What the fault does is logged under `ruleMatched`. */
  connectionFor(ruleMatched: string | undefined): Connection {
    return {
      sendToClient: (message) => {
        const { direction, lane } = this.#toClient;
        this.context.log.add({
          type: 'ws_frame',
          ruleMatched,
          direction,
          initiator: 'proxy',
          message,
        });
        lane.sendNow(this.#messageKind, encode(message, this.#format));
      },
      close: (code) => this.#cut(code, ruleMatched),
      disconnect: () => this.#cut(ABNORMAL_CLOSURE, ruleMatched),
      suppressToClient: () => (this.#toClient.suppressed = { by: ruleMatched }),
    };
  }

  destroy(): void {
    this.#cut(ABNORMAL_CLOSURE, undefined);
    this.client.terminate();
    this.server.terminate();
  }

  #watch(side: 'client' | 'server', from: Flow, to: Flow): void {
    const [socket, other] = [from.lane.source, to.lane.source];
    const passOn = (event: Omit<LogEvent, 'type'> & { closeCode: number }, reason?: Buffer) => {
      this.#noteEnd(event);
      to.lane.end(() => {});
      from.lane.inTurn(() => from.lane.end(() => hangUp(other, event.closeCode, reason)));
    };
    socket.on('message', (data, isBinary) => this.#onMessage(from, data as Buffer, isBinary));
    socket.on('ping', (data) => {
      if (!from.suppressed) from.lane.send('ping', data);
      // Left unanswered, the upstream would hang up on a client that is meant to hear nothing.
      else if (side === 'server' && socket.bufferedAmount === 0) to.lane.send('pong', data);
    });
    socket.on('pong', (data) => from.suppressed || from.lane.send('pong', data));
    socket.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH') {
        const cause = `the ${side} sent a frame over the limit of ${inMib(LIMITS.frameBytes)}`;
        passOn({ initiator: 'proxy', closeCode: TOO_BIG, error: cause });
      } else {
        passOn({ initiator: side, closeCode: ABNORMAL_CLOSURE, error: error.message });
      }
    });
    socket.on('close', (closeCode, reason) => {
      passOn({ initiator: side, closeCode }, reason);
      if (other.readyState === WebSocket.CLOSED) this.context.links.delete(this);
    });
  }

  #onMessage(flow: Flow, data: Buffer, isBinary: boolean): void {
    if (this.#ending) return;
    const { direction, matchType, lane, suppressed } = flow;
    const reader = new FrameReader(data, this.#format);
    const rule = suppressed ? undefined : this.context.rules.fireFirst(matchType, reader);
    const ruleMatched = suppressed?.by ?? rule?.label;
    this.context.log.add(() => ({ type: 'ws_frame', ruleMatched, direction, ...reader.read() }));
    if (suppressed) return;
    const frame: Frame = {
      injectsFirst: this.context.injectsFirst,
      forward: (delayMs) => lane.send(isBinary ? 'binary' : 'text', data, delayMs),
      replace: (message) => lane.send(this.#messageKind, encode(message, this.#format)),
      suppressOnwards: () => (flow.suppressed = { by: ruleMatched }),
      inTurn: (act) => lane.inTurn(() => act(this.connectionFor(ruleMatched))),
    };
    const action = rule?.action ?? PASSTHROUGH;
    FAULTS[action.type].onFrame?.(frame, action);
  }

  // The upstream gets no close frame: to it the client has vanished, and may yet resume.
  #cut(closeCode: number, ruleMatched: string | undefined): void {
    this.#noteEnd({ initiator: 'proxy', closeCode, ruleMatched });
    this.#toClient.lane.end(() => hangUp(this.client, closeCode));
    this.#toServer.lane.end(() => this.server.terminate());
  }

  #noteEnd(event: Omit<LogEvent, 'type'>): void {
    if (this.#ending) return;
    this.#ending = true;
    for (const cancel of this.#cancelTimers) cancel();
    this.context.log.add({ type: 'ws_disconnect', ...event });
  }
}

// 1005 and 1006 are never sent: they stand for a close frame with no code, and for none at all.
function hangUp(socket: WebSocket, code: number, reason?: Buffer): void {
  if (code === ABNORMAL_CLOSURE) socket.terminate();
  else if (code === NO_STATUS) socket.close();
  else socket.close(code, reason);
}

import { Broken, excerpt, type Answer, type Message } from './protocol.js';

/** Lines to and from the other side. Both calls block, and throw Broken. */
export interface Lines {
  write(text: string): void;
  read(): string;
}

export interface Handlers {
  request(method: string, params: object): Answer;
  notification(method: string, params: object): void;
  /** Sees each message that arrives while `request` is unanswered, and may throw Broken. */
  check?(message: Message, request: string): void;
}

/** Either end of turn-based JSON-RPC. Notifications travel with the message that passes the turn. */
export class Peer {
  private lastId = 0;
  private outgoing = '';
  private readonly notifications: Message[] = [];

  constructor(
    private readonly lines: Lines,
    private readonly handlers: Handlers,
  ) {}

  notify(method: string, params: object): void {
    this.outgoing += `${JSON.stringify({ jsonrpc: '2.0', method, params })}\n`;
  }

  request(method: string, params: object): Answer {
    return this.answerTo(this.ask(method, params), method);
  }

  ask(method: string, params: object): number {
    const id = ++this.lastId;
    this.passTurn({ jsonrpc: '2.0', id, method, params });
    return id;
  }

  /** Serves the other side's requests until it answers ours. */
  answerTo(id: number, method: string): Answer {
    for (;;) {
      const message = this.takeTurn(method);
      if (message.method === undefined && message.id !== id) {
        throw new Broken(`answered request ${message.id} in place of ${id} (${method})`);
      }
      this.actOnNotifications();
      if (message.method === undefined) return message;
      this.respond(message, this.handlers.request(message.method, message.params ?? {}));
    }
  }

  respond({ id }: Message, answer: Answer): void {
    this.passTurn({ jsonrpc: '2.0', id, ...answer });
  }

  /** Reads up to the next request or response, and keeps the notifications before it. */
  takeTurn(awaited = ''): Message {
    for (;;) {
      const line = this.lines.read();
      if (line.trim() === '') continue;
      const message = parse(line);
      this.handlers.check?.(message, awaited);
      if (message.id !== undefined) return message;
      this.notifications.push(message);
    }
  }

  // Only with the turn in hand, because acting on one may lead to a request.
  actOnNotifications(): void {
    for (let next; (next = this.notifications.shift());) {
      this.handlers.notification(next.method as string, next.params ?? {});
    }
  }

  private passTurn(message: Message): void {
    const text = `${this.outgoing}${JSON.stringify(message)}\n`;
    this.outgoing = '';
    this.lines.write(text);
  }
}

function parse(line: string): Message {
  let message: Message | null;
  try {
    message = JSON.parse(line) as Message | null;
  } catch {
    throw new Broken(`wrote something that is not JSON to its output: ${excerpt(line)}`);
  }
  if (message?.jsonrpc === '2.0') {
    if (typeof message.method === 'string') return message;
    const answers = 'result' in message !== 'error' in message;
    if (answers && message.id !== undefined && message.method === undefined) return message;
  }
  throw new Broken(`wrote something that is not JSON-RPC 2.0 to its output: ${excerpt(line)}`);
}

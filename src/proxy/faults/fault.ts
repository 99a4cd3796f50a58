import type { z } from 'zod';

/** An answer that a rule gives in the upstream's place. */
export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

/** A request that awaits its answer: plain HTTP, or a WebSocket handshake. */
export interface Exchange {
  forward(): Promise<void>;
  /** Rejects if the client or the session goes away first. */
  hold(delayMs: number): Promise<void>;
  respond(reply: Reply): void;
  drop(): void;
}

export interface HttpExchange extends Exchange {
  forwardAndRespond(reply: Reply): Promise<void>;
}

export interface Handshake extends Exchange {
  /** Forwards the handshake, and calls `opened` before any frame passes. */
  forward(opened?: (connection: Connection) => void): Promise<void>;
  /** Completes the handshake without the upstream, and closes. */
  acceptAndClose(code: number): void;
}

/** An open WebSocket. */
export interface Connection {
  sendToClient(message: object): void;
  close(code: number): void;
  disconnect(): void;
  suppressToClient(): void;
}

/** A frame on its way. It is dropped unless a fault forwards it. */
export interface Frame {
  readonly injectsFirst: boolean;
  forward(delayMs?: number): void;
  replace(message: object): void;
  suppressOnwards(): void;
  /** Acts once the frames ahead of this one have been sent. */
  inTurn(act: (connection: Connection) => void): void;
}

/** One action type. It can be used with those matches for which it has a method. */
export interface Fault<Fields = Record<string, unknown>> {
  fields: z.ZodRawShape;
  onRequest?(request: HttpExchange, fields: Fields): void | Promise<void>;
  onHandshake?(handshake: Handshake, fields: Fields): void | Promise<void>;
  onFrame?(frame: Frame, fields: Fields): void;
  /** For timed rules and actions applied now. */
  onConnection?(connection: Connection, fields: Fields): void;
}

export type Hook = Exclude<keyof Fault, 'fields'>;

/** Types a fault's methods by its fields. */
export function fault<Shape extends z.ZodRawShape>(
  fields: Shape,
  hooks: Omit<Fault<z.output<z.ZodObject<Shape>>>, 'fields'>,
): Fault {
  return { fields, ...hooks } as Fault;
}

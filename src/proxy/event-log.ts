import type { Platform } from '../../mocks/platform/platform.js';
import { encode } from '../../mocks/protocol.js';
import { inMib, LIMITS } from './limits.js';

export type Direction = 'client_to_server' | 'server_to_client';
export type Initiator = 'client' | 'server' | 'proxy';

export interface LogEvent {
  type: 'ws_connect' | 'ws_frame' | 'ws_disconnect' | 'http_request' | 'http_response' | 'action';
  ruleMatched?: string;
  direction?: Direction;
  url?: string;
  queryParams?: Record<string, string>;
  message?: unknown;
  method?: string;
  path?: string;
  headers?: object;
  status?: number;
  upstreamStatus?: number;
  initiator?: Initiator;
  closeCode?: number;
  action?: string;
  error?: string;
}

/** Keeps a session's first events, as JSON text so that their size is known. */
export class EventLog {
  readonly #lines: string[] = [];
  #bytes = 0;
  #dropped = 0;

  constructor(private readonly platform: Platform) {}

  get size(): number {
    return this.#lines.length;
  }

  /** Pass a function to skip the work of describing an event that will not be kept. */
  add(event: LogEvent | (() => LogEvent)): void {
    if (this.#dropped === 0 && this.#lines.length < LIMITS.logEvents) {
      const line = serialize(typeof event === 'function' ? event() : event, this.platform.now());
      this.#bytes += line.length;
      if (this.#bytes <= LIMITS.logBytes) return void this.#lines.push(line.toString());
    }
    this.#dropped++;
  }

  /** The control API's answer. A cut shows among the events too, as most clients read no more. */
  toJson(): string {
    if (this.#dropped === 0) return `{"events":[${this.#lines.join()}]}`;
    const limit = `${LIMITS.logEvents} events or ${inMib(LIMITS.logBytes)}`;
    const error = `the log was cut at its limit of ${limit}; events dropped: ${this.#dropped}`;
    const last = serialize({ type: 'action', action: 'log_truncated', error }, this.platform.now());
    const events = [...this.#lines, last];
    return `{"events":[${events.join()}],"truncated":true,"droppedEvents":${this.#dropped}}`;
  }
}

function serialize(event: LogEvent, now: number): Buffer {
  const timestamp = new Date(now).toISOString();
  const stamped = { timestamp, ...event, ruleMatched: event.ruleMatched ?? null };
  try {
    return encode(stamped, 'json');
  } catch {
    return encode({ ...stamped, message: null, error: 'nested too deeply to log' }, 'json');
  }
}

import type { Readable, Writable } from 'node:stream';
import * as ws from 'ws';
import { actionName, decode, formatOfContentType, type Format } from '../../../mocks/protocol.js';
import type { Trace, WireEvent } from '../../../mocks/trace.js';

const { Receiver } = ws as unknown as {
  Receiver: new (options: { isServer: boolean }) => Writable;
};

/** Traces the HTTP messages and WebSocket frames that pass between the SDK and a server. */
export function tap(
  sdk: Readable,
  server: Readable,
  trace: Trace,
  onStatus: (status: number) => void,
): void {
  follow(sdk, 'out', trace);
  follow(server, 'in', trace, onStatus);
}

function follow(
  stream: Readable,
  direction: WireEvent['direction'],
  trace: Trace,
  onStatus?: (status: number) => void,
): void {
  let frames: Writable | null = null;
  stream.on('data', (chunk: Buffer) => {
    if (frames) return void frames.write(Buffer.from(chunk));
    const headEnd = chunk.indexOf('\r\n\r\n');
    const head = chunk.toString('latin1', 0, Math.max(headEnd, 0));
    const [, method, path, status] = /^(?:([A-Z]+) (\S+) HTTP|HTTP\S+ (\d+))/.exec(head) ?? [];
    if (!method && !status) return;
    if (status) onStatus?.(Number(status));
    const body = chunk.subarray(headEnd + 4);
    const header = (name: string): string =>
      new RegExp(`^${name}: *(.*)$`, 'im').exec(head)?.[1] ?? '';
    const line = status ?? `${method} ${header('host')}${path}`;
    if (/websocket/i.test(header('upgrade'))) {
      trace(direction, () => line);
      frames = frameReader(direction, trace);
      frames.write(Buffer.from(body));
    } else {
      const format = formatOfContentType(header('content-type'));
      trace(direction, () => `${line} ${show(read(body, format))}`.trim());
    }
  });
}

function frameReader(direction: WireEvent['direction'], trace: Trace): Writable {
  return new Receiver({ isServer: direction === 'out' })
    .on('message', (data: Buffer) =>
      trace(direction, () => {
        const message = read(data, data[0] === '{'.charCodeAt(0) ? 'json' : 'msgpack');
        const { action } = (message ?? {}) as { action?: unknown };
        return `${actionName(action) ?? 'frame'} ${show(message)}`;
      }),
    )
    .on('conclude', (code: number) => trace(direction, () => `close ${code}`))
    .on('error', () =>
      trace(direction, () => 'frames that cannot be read, such as compressed ones'),
    );
}

function read(bytes: Buffer, format: Format | undefined): unknown {
  if (bytes.length === 0) return undefined;
  try {
    return format ? decode(bytes, format) : bytes.toString();
  } catch {
    return `${bytes.length} bytes`;
  }
}

function show(value: unknown): string {
  return JSON.stringify(value) ?? '';
}

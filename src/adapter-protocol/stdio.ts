import { readSync, writeSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import type { Lines } from './peer.js';

/** This process's own input and output. Reads block, so that the SDK rests between requests. */
export function standardLines(onEnd: () => never): Lines {
  const buffer = Buffer.alloc(1 << 16);
  const decoder = new StringDecoder();
  const lines: string[] = [];
  let partial = '';
  return {
    write(text) {
      const bytes = Buffer.from(text);
      for (let done = 0; done < bytes.length;) {
        done += blocking(() => writeSync(1, bytes, done)) || onEnd();
      }
    },
    read() {
      while (lines.length === 0) {
        const length = blocking(() => readSync(0, buffer)) || onEnd();
        lines.push(...decoder.write(buffer.subarray(0, length)).split('\n'));
        lines[0] = partial + lines[0];
        partial = lines.pop() as string;
      }
      return lines.shift() as string;
    },
  };
}

/** The bytes that `transfer` moved, or 0 when the other end has gone. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return 0;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

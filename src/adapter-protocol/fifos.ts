// Named pipes, on which the thread of the test talks to an adapter itself. A turn then takes two
// switches between threads, where one through the relay takes four. Windows has no such pipes.
import { execFileSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const { O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = constants;

// Two bytes that JSON text never holds. The relay writes them among the adapter's output.
/** Ends a blocking read, which has no timeout of its own. */
const KNOCK = 0;
/** Follows the last of the adapter's output. */
const END = 4;
const KNOCK_MS = 100;

/** The ends that the thread of the test holds. */
export class Fifos {
  /** The adapter has gone, and all that it wrote has been read. */
  drained = false;
  private readonly buffer = Buffer.allocUnsafe(1 << 16);
  // Open for both reading and writing, so that opening does not wait for the other end.
  private input: number | null;
  private output: number | null;

  private constructor(readonly folder: string) {
    this.input = openSync(join(folder, 'input'), O_RDWR | O_NONBLOCK);
    this.output = openSync(join(folder, 'output'), O_RDWR);
  }

  /** Null where they cannot be made. */
  static create(): Fifos | null {
    if (process.platform === 'win32') return null;
    let folder: string | undefined;
    try {
      folder = mkdtempSync(join(tmpdir(), 'uts-adapter-'));
      execFileSync('mkfifo', ['input', 'output'], { cwd: folder, stdio: 'ignore' });
      return new Fifos(folder);
    } catch {
      if (folder) rmSync(folder, { recursive: true, force: true });
      return null;
    }
  }

  /** Never blocks. Gives what did not fit into the pipe. */
  write(bytes: Uint8Array): Uint8Array {
    return this.input === null ? bytes : writeSome(this.input, bytes);
  }

  /** Blocks until the adapter writes or the relay knocks. The next read overwrites the bytes. */
  read(): Uint8Array {
    const length = this.output === null ? 0 : readSync(this.output, this.buffer);
    const bytes = this.buffer.subarray(0, length);
    if (!bytes.includes(KNOCK) && !bytes.includes(END)) return bytes;
    this.drained ||= bytes.includes(END);
    return bytes.filter((byte) => byte !== KNOCK && byte !== END);
  }

  endInput(): void {
    if (this.input !== null) closeSync(this.input);
    this.input = null;
  }

  close(): void {
    this.endInput();
    if (this.output !== null) closeSync(this.output);
    this.output = null;
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** The relay's ends. Its thread closes them as it exits. */
export class FarEnds {
  /** For the adapter's process. Close them once it has them. */
  readonly stdio: [input: number, output: number];
  private input: number | null;
  private readonly output: number;
  private readonly knocking: NodeJS.Timeout;

  /** The pipes have no names afterwards. */
  constructor(folder: string) {
    const open = (name: string, flags: number): number => openSync(join(folder, name), flags);
    this.stdio = [open('input', O_RDONLY), open('output', O_WRONLY)];
    this.input = open('input', O_WRONLY | O_NONBLOCK);
    this.output = open('output', O_WRONLY | O_NONBLOCK);
    rmSync(folder, { recursive: true });
    this.knocking = setInterval(() => writeSome(this.output, Buffer.of(KNOCK)), KNOCK_MS);
  }

  /** Takes what did not fit into the pipe. */
  write(bytes: Uint8Array): void {
    writeAll(() => this.input, bytes);
  }

  /** Ends the adapter's input. */
  end(): void {
    if (this.input !== null) closeSync(this.input);
    this.input = null;
  }

  adapterLeft(): void {
    this.end();
    clearInterval(this.knocking);
    writeAll(() => this.output, Buffer.of(END));
  }
}

/** Gives what must wait for room. Nothing must if nobody reads any more. */
function writeSome(fd: number, bytes: Uint8Array): Uint8Array {
  try {
    return bytes.subarray(writeSync(fd, bytes));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? bytes : new Uint8Array();
  }
}

// Not a net.Socket: a worker thread would close its descriptor twice.
function writeAll(openFd: () => number | null, bytes: Uint8Array): void {
  const fd = openFd();
  const rest = fd === null ? null : writeSome(fd, bytes);
  if (rest?.length) setTimeout(writeAll, 1, openFd, rest);
}

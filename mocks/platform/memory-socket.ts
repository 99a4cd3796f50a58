import { Duplex } from 'node:stream';

/** A stream with the methods of `net.Socket` that Node's HTTP code and ws call. */
export abstract class MemorySocket extends Duplex {
  private hungUp = false;

  constructor(allowHalfOpen: boolean) {
    super({ allowHalfOpen });
    this.on('error', () => {});
  }

  /** Sends bytes to the other end; null is the end of the stream. */
  protected abstract transmit(bytes: Buffer | null): void;

  override _read(): void {}

  override _writev(chunks: { chunk: Buffer }[], done: () => void): void {
    const bytes = Buffer.concat(chunks.map(({ chunk }) => chunk));
    if (bytes.length > 0) this.transmit(bytes);
    done();
  }

  override _final(done: () => void): void {
    this.hangUp();
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.hangUp();
    done(error);
  }

  destroySoon(): void {
    this.end(() => this.destroy());
  }

  setTimeout(): this {
    return this;
  }

  setNoDelay(): this {
    return this;
  }

  setKeepAlive(): this {
    return this;
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }

  private hangUp(): void {
    if (!this.hungUp) this.transmit(null);
    this.hungUp = true;
  }
}

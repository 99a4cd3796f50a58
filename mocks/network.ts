import type { Duplex } from 'node:stream';

export interface Address {
  host: string;
  port: number;
  tls: boolean;
}

export type DialFailure = 'refused' | 'dns' | 'timeout';

/** The far end of one connection that the SDK dialled. */
export interface Dial {
  readonly address: Address;
  /** What the SDK writes can be read here; what is written here reaches the SDK in order. */
  accept(): Duplex;
  /** Fails the dial. After `accept`, the SDK sees the same error on its open connection. */
  fail(reason: DialFailure | 'reset'): void;
}

/** Decides what becomes of each dial. A dial that is never answered stays pending. */
export type Listener = (dial: Dial) => void;

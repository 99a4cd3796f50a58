import type { Host } from '../../interpreter/host.js';
import { Fault } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import type { Value } from '../../values/value.js';
import { asNumber } from '../native.js';

interface Waiter<T> {
  future: Future;
  wants: (item: T) => boolean;
}

/** Joins what reaches a mock with the `await_…` calls for it, whichever comes first. */
export class Inbox<T extends Value> {
  private waiters: Waiter<T>[] = [];
  private unclaimed: T[] = [];

  constructor(
    private readonly host: Host,
    private readonly what: string,
    /** Whether an item that came before anyone waited is still of use. */
    private readonly fresh: (item: T) => boolean = () => true,
  ) {}

  /** Gives the item to the first who waits for it. False if nobody does. */
  offer(item: T): boolean {
    const waiter = this.waiters.find(({ future, wants }) => !future.outcome && wants(item));
    this.waiters = this.waiters.filter((each) => each !== waiter);
    waiter?.future.resolve(item);
    return waiter !== undefined;
  }

  /** Offers the item, or keeps it for the next who asks. */
  put(item: T): void {
    if (!this.offer(item)) this.unclaimed.push(item);
  }

  next(timeout: Value, wants: (item: T) => boolean = () => true): Future {
    const future = new Future();
    const index = this.unclaimed.findIndex((item) => this.fresh(item) && wants(item));
    if (index >= 0) {
      future.resolve(this.unclaimed.splice(index, 1)[0]);
      return future;
    }
    this.waiters.push({ future, wants });
    if (timeout !== null) {
      const ms = asNumber(timeout, 'a timeout');
      const expire = (): void => future.reject(new Fault('failed', `no ${this.what} in ${ms} ms`));
      future.onDone(this.host.after(ms, expire));
    }
    return future;
  }

  clear(): void {
    this.waiters = [];
    this.unclaimed = [];
  }
}

import type { Host } from '../../interpreter/host.js';
import { Fault, Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { Dict, positional, type Callable, type Step, type Value } from '../../values/value.js';
import { asDict, asHandler, asText, NativeObject, record } from '../native.js';

type Operation = 'getItem' | 'setItem' | 'removeItem';

/** `MockPushStorage`: a device's asynchronous store of strings. */
export class PushStorageMock extends NativeObject {
  private readonly items = new Map<string, string>();
  private failReads = false;
  private failWrites = false;

  constructor(
    private readonly host: Host,
    private onOperation: Callable | null,
  ) {
    super('MockPushStorage');
    const start = (type: Operation) => (key: Value, value: Value) =>
      host.spawn(this.perform(type, asText(key, 'a key'), value ?? null));
    this.members = {
      fields: {
        fail_reads: () => this.failReads,
        fail_writes: () => this.failWrites,
        onOperation: () => this.onOperation,
      },
      setters: {
        fail_reads: (on) => (this.failReads = asSwitch(on, 'fail_reads')),
        fail_writes: (on) => (this.failWrites = asSwitch(on, 'fail_writes')),
        onOperation: (hook) => (this.onOperation = asHandler(hook, 'onOperation')),
      },
      methods: {
        getItem: ['key', start('getItem')],
        setItem: ['key value', start('setItem')],
        removeItem: ['key', start('removeItem')],
        dump: ['', () => new Dict(this.items)],
        seed: ['entries|map', (entries) => this.seed(entries)],
      },
    };
  }

  private seed(entries: Value): void {
    for (const [key, value] of asDict(entries, 'what seed takes')) {
      this.items.set(key, asText(value, `the value of ${key}`));
    }
  }

  private *perform(type: Operation, key: string, value: Value): Step {
    if (this.onOperation) {
      const operation = record(null, { type, key, value });
      const held = yield* this.onOperation.call(positional(operation));
      if (held instanceof Future) yield* this.host.wait(held, 'onOperation');
    }
    if (type === 'getItem' ? this.failReads : this.failWrites) {
      const message = `the mock storage failed to ${type} ${key}`;
      throw new Raised(record('Error', { message }), message);
    }
    if (type === 'getItem') return this.items.get(key) ?? null;
    if (type === 'setItem') this.items.set(key, asText(value, `the value of ${key}`));
    else this.items.delete(key);
    return null;
  }
}

function asSwitch(value: Value, name: string): boolean {
  if (typeof value !== 'boolean') throw new Fault('invalid', `${name} must be true or false`);
  return value;
}

import { equals } from '../../values/equality.js';
import { Fault, Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { Callable, Dict, HostObject, positional, type Value } from '../../values/value.js';
import { format } from '../../values/format.js';
import type { Adapter, Address, Ref } from '../../adapter/adapter.js';
import { currentApi } from '../../idl/current.js';
import { Sdk } from '../../adapter/sdk.js';
import { runStep } from '../run-step.js';

const MAX_SETTLES = 1_000;
export const START_TIME = Date.UTC(2020, 1, 2);

export type Checks = Record<string, (probe: Probe) => void | Promise<void>>;
type Fields = Record<string, Value>;

interface Dialled extends Address {
  id: number;
  written: string;
  closed: boolean;
}

export function demand(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Fault('failed', otherwise);
}

export function demandEqual(what: string, actual: Value, expected: Value): void {
  demand(equals(actual, expected), `${what} is ${format(actual)}, expected ${format(expected)}`);
}

export const map = (fields: Fields, type?: string): Dict => new Dict(Object.entries(fields), type);

export function callback(run: () => Value): Callable {
  return new Callable(
    'callback',
    function* () {
      return run();
    },
    1,
  );
}

/** What `action` threw, or undefined. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

/** Stands in for the runner during one check, and keeps what the adapter says. */
export class Probe {
  readonly dials: Dialled[] = [];
  /** What went wrong where nothing could be thrown. */
  complaint: string | null = null;
  nextTimer: number | null = null;
  private sdk!: Sdk;

  constructor(readonly adapter: Adapter) {}

  begin(seed = 1): void {
    const sdk = (this.sdk = new Sdk(
      this.adapter,
      () => {},
      function* () {},
    ));
    const on = (id: number, action: (dial: Dialled) => unknown): void => {
      const dial = this.dials.find((each) => each.id === id);
      if (dial) action(dial);
      else this.complaint ??= `it used connection ${id}, which it has not dialled in this test`;
    };
    this.dials.length = 0;
    this.adapter.begin(
      {
        api: currentApi(),
        handle: (ref, type) => sdk.handle(ref, type),
        refOf: (value) => sdk.refOf(value),
        invoke: (callable, args) => runStep(callable.call(positional(...args))),
        dial: (id, address) => this.dials.push({ id, ...address, written: '', closed: false }),
        write: (id, bytes) => on(id, (dial) => (dial.written += Buffer.from(bytes).toString())),
        close: (id) => on(id, (dial) => (dial.closed = true)),
        crashed: (message) => (this.complaint ??= `it reported a crash: ${message}`),
      },
      { seed, now: START_TIME },
    );
  }

  async restart(seed?: number): Promise<void> {
    await this.adapter.end();
    this.begin(seed);
  }

  /** Aimed at this machine, in case the adapter lets its SDK open a real socket. */
  client(fields: Fields = {}, type = 'RestClient'): Value {
    const build = (hosts: Fields): Value => {
      const given = map({ key: 'app.name:secret', ...hosts, fallbackHosts: [], ...fields });
      const options = new Dict(
        [...given].filter(([, value]) => value !== null),
        'ClientOptions',
      );
      return this.adapter.construct(type, positional(options)) ?? null;
    };
    try {
      return build({ endpoint: 'localhost' });
    } catch (error) {
      if (!(error instanceof Fault && error.status === 'unsupported')) throw error;
      return build({ restHost: 'localhost', realtimeHost: 'localhost' });
    }
  }

  ref(value: Value, what: string): Ref {
    const ref = this.sdk.refOf(value);
    demand(ref !== undefined, `${what} is ${format(value)}, expected a handle`);
    return ref;
  }

  /** Follows a dotted path. A map serves as well as a handle. */
  get(target: Value, path: string): Value {
    return path.split('.').reduce((owner, member): Value => {
      demand(
        owner instanceof Dict || owner instanceof HostObject,
        `the owner of ${member} is ${format(owner)}, expected a handle`,
      );
      return owner.get(member) ?? null;
    }, target);
  }

  call(target: Value, member: string, ...args: Value[]): Value {
    return this.adapter.call(
      this.ref(target, `the owner of ${member}`),
      member,
      positional(...args),
    );
  }

  start(target: Value, member: string, ...args: Value[]): Future {
    const result = this.call(target, member, ...args);
    demand(result instanceof Future, `${member}() gave ${format(result)}, expected a future`);
    return result;
  }

  async settle(): Promise<void> {
    for (let settles = 0; settles < MAX_SETTLES; settles++) {
      const { idle, nextTimer } = await this.adapter.settle();
      this.nextTimer = nextTimer;
      if (idle) return;
    }
    demand(false, `settle was still not idle after ${MAX_SETTLES} requests`);
  }

  async result(value: Value, what: string): Promise<Value> {
    if (!(value instanceof Future)) return value;
    await this.settle();
    demand(value.outcome, `settle was idle, but no finish came for the future of ${what}`);
    if (value.outcome.ok) return value.outcome.value;
    throw value.outcome.error;
  }

  async failure(future: Future, what: string): Promise<Raised> {
    const error: unknown = await this.result(future, what).then(
      () => null,
      (thrown) => thrown,
    );
    demand(error, `${what} succeeded, expected error 1`);
    if (error instanceof Raised) return error;
    throw error;
  }

  async dialled(): Promise<Dialled> {
    await this.settle();
    const dial = this.dials.at(-1);
    demand(dial, 'settle was idle, but no dial came for a REST request');
    return dial;
  }

  async opened(): Promise<Dialled> {
    const dial = await this.dialled();
    this.adapter.receive(dial.id, { type: 'open' });
    await this.settle();
    return dial;
  }

  /** Answers in two pieces, as a network may. */
  respond({ id }: Dialled, status: string, json: string): void {
    const head = `HTTP/1.1 ${status}\r\nContent-Type: application/json\r\nContent-Length: ${json.length}\r\n\r\n`;
    for (const part of [head, json])
      this.adapter.receive(id, { type: 'data', bytes: Buffer.from(part) });
  }
}

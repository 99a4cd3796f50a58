import { Crash, Fault, Raised } from '../../src/values/errors.js';
import { Future } from '../../src/values/future.js';
import { Callable, type Args, type Value } from '../../src/values/value.js';
import type { AdapterHost, Feature } from '../../src/adapter/adapter.js';
import type { Api } from '../../src/idl/api.js';
import type { Catalogue, TypeEntry } from './catalogue.js';
import { CrashDetector } from './crash.js';
import { fromSdk } from './from-sdk.js';
import type { SdkPackage } from './package/load.js';
import type { Hint } from './mapping.js';
import { isObject, SdkThrew, type Native } from './native.js';
import { errorToSdk, toSdk } from './to-sdk.js';

type NativeFunction = (...args: unknown[]) => unknown;

const PLUGINS = { objects: 'liveobjects', push: 'push' } as const;

/** One test's traffic between spec and SDK: which object is what, and callbacks both ways. */
export class Bridge {
  readonly crashes = new CrashDetector((words) => this.sdk.vocabulary.endsMessage(words));
  private readonly types = new WeakMap<object, TypeEntry>();
  private readonly listeners = new Map<Callable, NativeFunction>();
  private readonly callables = new WeakMap<object, Callable>();
  private readonly releases: (() => void)[] = [];
  private open = true;

  constructor(
    readonly sdk: SdkPackage,
    readonly catalogue: Catalogue,
    readonly host: AdapterHost,
    private readonly features: readonly Feature[] | undefined,
  ) {}

  get api(): Api {
    return this.catalogue.api;
  }

  /** Whether the package exports a class under the name of this type of the API. */
  exportsClass(type: string): boolean {
    return this.api.type(type) !== undefined && typeof this.sdk.exports[type] === 'function';
  }

  /** A runner that does not say what a test needs gets all that the SDK has. */
  needs(feature: Feature): boolean {
    return this.features?.includes(feature) ?? this.sdk.ships(PLUGINS[feature]);
  }

  /** Ends the test if `error` is or wraps a crash, even if the spec never looks at the result. */
  refuseCrash(error: unknown): void {
    const crash = this.crashes.crashIn(error);
    if (crash === undefined) return;
    const fault = new Crash(crash);
    // Later, so that a statement that meets the fault can report it with its position.
    globalThis.setImmediate(() => this.open && this.host.crashed(fault.message));
    throw fault;
  }

  fromSdk(result: unknown, hint?: Hint): Value {
    return fromSdk(this, result, hint);
  }

  toSdk(value: Value, expected?: string): unknown {
    return toSdk(this, value, expected);
  }

  /** Says what an object is, where its class does not. */
  tag<T extends object>(target: T, type: string): T {
    this.types.set(target, this.catalogue.type(type));
    return target;
  }

  typeOf(target: object): TypeEntry | undefined {
    return this.types.get(target);
  }

  onEnd(release: () => void): void {
    this.releases.push(release);
  }

  /** From here on nothing reaches the spec. */
  close(): void {
    this.open = false;
    for (const release of this.releases.splice(0)) {
      try {
        release();
      } catch {
        // The verdict is in, and the environment drops whatever the client leaves behind.
      }
    }
  }

  /** The one function for a spec's listener, so that the SDK can find it again to remove it. */
  listener(callable: Callable, hints: readonly (Hint | undefined)[] = []): NativeFunction {
    let listener = this.listeners.get(callable);
    if (!listener) {
      listener = this.callback(callable, (args) => {
        const values = args.map((arg, place) => this.fromSdk(arg, hints[place]));
        return this.toSdk(this.host.invoke(callable, values));
      });
      this.listeners.set(callable, listener);
    }
    return listener;
  }

  /** A function for the SDK that stands for `callable`, and does `run`. */
  callback(callable: Callable, run: (args: unknown[]) => unknown): NativeFunction {
    const callback: NativeFunction = (...args) => this.enter(() => run(args));
    this.callables.set(callback, callable);
    return callback;
  }

  /** A function for the spec that leads into the SDK. */
  callable(name: string, run: (args: Args) => Value): Callable {
    const explain = (error: unknown): Error => this.explain(error);
    return new Callable(name, function* (args) {
      try {
        return run(args);
      } catch (error) {
        throw explain(error);
      }
    });
  }

  callableOf(callback: object): Callable | undefined {
    return this.callables.get(callback);
  }

  /**
   * Runs the adapter's code under the SDK's. The SDK may see what the spec or it itself throws, but
   * it would swallow any other error, so that one fails the test instead.
   */
  enter(action: () => unknown): unknown {
    if (!this.open) return undefined;
    try {
      return action();
    } catch (error) {
      if (error instanceof SdkThrew) throw error.thrown;
      if (error instanceof Raised) throw errorToSdk(this, error);
      this.host.crashed(this.explain(error).message);
      return undefined;
    }
  }

  future(promise: Promise<unknown>, hint?: Hint): Future {
    const future = new Future();
    const finish = (result: () => Value): void => {
      if (!this.open) return;
      let value: Value;
      try {
        value = result();
      } catch (error) {
        return future.reject(this.explain(error));
      }
      future.resolve(value);
    };
    promise.then(
      (result) => finish(() => this.fromSdk(result, hint)),
      (error: unknown) =>
        finish(() => {
          throw new SdkThrew(error);
        }),
    );
    return future;
  }

  /** What the spec gets for an error: Raised only if it came from the SDK or the spec. */
  explain(error: unknown): Raised | Fault {
    if (error instanceof Raised || error instanceof Fault) return error;
    if (!(error instanceof SdkThrew)) {
      return new Fault('failed', `the ably-js adapter went wrong: ${String(error)}`);
    }
    const { thrown } = error;
    if (thrown instanceof Fault || thrown instanceof SdkThrew) return this.explain(thrown);
    try {
      this.refuseCrash(thrown);
      return new Raised(this.fromSdk(thrown, 'ErrorInfo'), describe(thrown));
    } catch (failure) {
      return this.explain(failure);
    }
  }
}

function describe(thrown: unknown): string {
  if (!isObject(thrown)) return String(thrown);
  const { message, code, statusCode }: Native = thrown;
  const facts = Object.entries({ code, statusCode }).filter(([, fact]) => fact);
  const text = typeof message === 'string' && message ? message : 'an error without a message';
  return facts.length ? `${text} (${facts.map((fact) => fact.join(' ')).join(', ')})` : text;
}

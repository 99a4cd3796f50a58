import type { Api } from '../idl/api.js';
import type { Args, Callable, Dict, HostObject, Value } from '../values/value.js';
import type { Binding } from './binding.js';
import type { Reached } from './reached.js';

export interface SdkInfo {
  /** The adapter's name, which keys its column in the matrix. */
  adapter: string;
  /** The SDK's package and version. */
  name: string;
  version: string;
  /** The folder or file that the SDK was loaded from, absolute. */
  path?: string;
  /** Whether that is the runner's own copy, as opposed to one of the user's. */
  bundled?: true;
  /** What the SDK lacks, with the reason: `Type`, `Type.member` or `Type.member(parameter)`. */
  lacks: Record<string, string>;
  /** The options that the SDK accepts and ignores, as `Type.option`, with the reason. */
  ignores?: Record<string, string>;
}

/** How an adapter knows one of the SDK's objects: the object itself, or a number. */
export type Ref = unknown;

/** A handle to an SDK object, made by `AdapterHost.handle`. */
export interface SdkObject extends HostObject {
  readonly ref: Ref;
}

/** A call's arguments, as the spec wrote them and as the runner bound them to the IDL's parameters. */
export interface Call extends Args {
  bound?: Binding;
}

/** Where a name is looked for. With `type` alone, it is a field of that record, such as an option. */
export interface Owner {
  /** Empty for a free function. */
  type: string;
  /** The name is a member of this object. */
  ref?: Ref;
  /** The name is a member of the type itself. */
  static?: boolean;
  /** The name is a parameter of this method, which is `new` for a constructor. */
  method?: string;
}

export interface Address {
  host: string;
  port: number;
  tls: boolean;
}

/** What the network tells the SDK about one connection. Bytes are always plain, never TLS. */
export type SocketEvent =
  | { type: 'open' }
  | { type: 'error'; reason: 'refused' | 'dns' | 'timeout' | 'reset' }
  | { type: 'data'; bytes: Uint8Array }
  | { type: 'end' };

/** What the runner offers an adapter during one test. */
export interface AdapterHost {
  /** The API that this test is written against. */
  readonly api: Api;
  /** The one handle for `ref`, so that identity holds. `typeName` is the features spec's name. */
  handle(ref: Ref, typeName: string): SdkObject;
  /** The ref behind a value, or undefined if it is not a handle. */
  refOf(value: Value): Ref | undefined;
  /** Calls into the spec, synchronously. Returns a Future if it had to wait; may throw Raised. */
  invoke(callback: Callable, args: Value[]): Value;

  /** The SDK opens connection `id`, a number of the adapter's choosing. */
  dial(id: number, address: Address): void;
  write(id: number, bytes: Uint8Array): void;
  close(id: number): void;

  /** The SDK threw where no caller could catch it, as from a timer. Fails the test. */
  crashed(message: string): void;
  /** The test has set one of `SdkInfo.ignores`. Its result will say so. */
  optionIgnored?(name: string): void;
  /** A line of the SDK's own log, if `TestStart.log` asked for them. */
  log?(level: LogLevel, message: string): void;
}

/** The gravest first. */
export const LOG_LEVELS = ['error', 'warn', 'info', 'debug', 'verbose'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A part that an SDK may ship as a plugin. */
export type Feature = 'objects' | 'push';

export interface TestStart {
  seed: number;
  now: number;
  /** The features that the test's code uses. Clients should have no plugin for the others. */
  needs?: readonly Feature[];
  /** Asks for all of the SDK's own log. What a spec's `logHandler` gets must not change. */
  log?: true;
}

export interface Settled {
  /** False when `pause` cut the run short. */
  idle: boolean;
  /** When the SDK's next timer is due, in milliseconds since the epoch. */
  nextTimer: number | null;
}

/**
 * One SDK, serving one test at a time. The SDK runs only inside these calls, and knows no clock and
 * no network but the ones given here.
 *
 * Types and members have the features spec's names. Arguments hold plain data, Dicts (a `typeName`
 * says which SDK class to build, if there is one), enums, callables, futures and handles. An error
 * of the SDK is thrown as Raised; a missing member as a `failed` Fault, or an `unsupported` one if
 * `lacks` names it. An asynchronous operation returns a Future.
 */
export interface Adapter {
  readonly info: SdkInfo;

  begin(host: AdapterHost, test: TestStart): void;
  /** Releases every client, handle, timer and connection of the test. */
  end(): Promise<void>;
  dispose(): Promise<void>;

  /** Undefined when the SDK has no such class and takes plain data in its place. */
  construct(type: string, args: Call): Value | undefined;
  /** `Type.member(args)`, or a free function when `type` is null. */
  callStatic(type: string | null, member: string, args: Call): Value;
  /** Null for a field that is unset. Undefined, or null, if the object has no such member. */
  get(target: Ref, member: string): Value | undefined;
  set(target: Ref, member: string, value: Value): void;
  call(target: Ref, member: string, args: Call): Value;
  /** Whether the SDK has a name that the IDL lacks. Undefined if the adapter cannot tell. */
  has?(owner: Owner, name: string): boolean | undefined;
  isA(target: Ref, type: string): boolean;
  /** The fields of a data object or the items of a collection; null for anything else. */
  contents(target: Ref): Dict | Value[] | null;

  receive(id: number, event: SocketEvent): void;
  /** Sets the clock. The runner never passes a timer; due ones run in the next `settle`. */
  advance(now: number): void;
  /** Runs the SDK, due timers included, until it is idle or paused. */
  settle(): Promise<Settled>;
  /** Ends the current `settle` as soon as the SDK's running task does: the spec can go on. */
  pause(): void;

  /** The SDK's code that has run. Asked once, after the last test, with `AdapterOptions.coverage`. */
  coverage?(): Promise<Reached>;
}

export interface AdapterOptions {
  /** The `--sdk` folder, absolute. */
  sdk?: string;
  /** The `--python` interpreter: a command's name, or a path from `cwd`. */
  python?: string;
  /** Asks the adapter to count which of the SDK's code runs, from before the SDK loads. */
  coverage?: boolean;
  /** The user's project, where their own copy of the SDK may be. */
  cwd: string;
}

/** The default export of an adapter module. Throws UsageError if the SDK does not load. */
export type AdapterFactory = (options: AdapterOptions) => Adapter | Promise<Adapter>;

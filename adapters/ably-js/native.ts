// The only ways in which the adapter touches the SDK. They mark what the SDK throws as the SDK's, so
// that a mistake of the adapter's own can never pass for an error that a spec expects.
import { Fault } from '../../src/values/errors.js';

/** An object of the SDK. */
export type Native = Record<string, unknown>;

export class SdkThrew {
  constructor(readonly thrown: unknown) {}
}

export function isObject(value: unknown): value is Native {
  return typeof value === 'object' && value !== null;
}

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function runSdk<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new SdkThrew(error);
  }
}

/** Follows a dotted path from a table, never from a spec. Undefined if a step is missing. */
export function read(target: unknown, path: string): unknown {
  return runSdk(() =>
    path.split('.').reduce((owner, name) => (owner as Native | undefined)?.[name], target),
  );
}

/** Calls the method at a dotted path. */
export function apply(target: unknown, path: string, args: unknown[] = []): unknown {
  const dot = path.lastIndexOf('.');
  const owner = dot < 0 ? target : read(target, path.slice(0, dot));
  const method = read(owner, path.slice(dot + 1));
  if (typeof method !== 'function') throw new Fault('failed', `the SDK has no method ${path}`);
  return runSdk(() => Reflect.apply(method, owner, args));
}

/** `new` of the class at a dotted path. */
export function instantiate(target: unknown, path: string, args: unknown[] = []): Native {
  const type = read(target, path);
  if (typeof type !== 'function') throw new Fault('failed', `the SDK has no class ${path}`);
  return runSdk(() => Reflect.construct(type, args) as Native);
}

/** Whether a name belongs to JavaScript's object model rather than to any SDK. */
export function isReserved(name: string): boolean {
  return name === 'constructor' || name === 'prototype' || name.startsWith('__');
}

/** Whether the SDK itself gives `target` this member, as opposed to Object or Error. */
export function defines(target: object, name: string): boolean {
  if (isReserved(name)) return false;
  let owner: object | null = target;
  while (owner !== null && owner !== Object.prototype && owner !== Error.prototype) {
    if (Object.hasOwn(owner, name)) return true;
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  return false;
}

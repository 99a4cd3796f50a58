import type { Location, Span } from '../diagnostics/diagnostic.js';
import type { Expression, Statement } from '../language/ast.js';
import { Fault, Raised } from '../values/errors.js';
import type { Future } from '../values/future.js';
import type { Value } from '../values/value.js';
import { CallLog, type Activation } from './call-log.js';
import type { CheckLog } from './checks/check-log.js';
import type { Evaluator } from './evaluator.js';
import type { Globals, Host } from './host.js';
import { MAX_STEPS } from './limits.js';
import type { Observer } from './observer.js';
import type { Scope } from './scope.js';

/** What all the code of one test shares. */
export class Runtime {
  steps = 0;
  /** Calls of the spec's own functions that are running now. */
  depth = 0;
  /** The errors that FAILS WITH and CATCH have taken. */
  readonly caught = new Set<Value>();
  /** The functions given to `then` and its kin, while their futures are pending. */
  readonly continuations = new Map<Future, Value[]>();
  readonly callLog = new CallLog();
  /** For messages: the block that is running, and the names that the test could have used. */
  statements: readonly Statement[] = [];
  helperNames: () => readonly string[] = () => [];

  constructor(
    readonly evaluator: Evaluator,
    readonly host: Host,
    readonly globals: Globals,
    readonly aliases: ReadonlyMap<string, string>,
    readonly checkLog: CheckLog,
    readonly observer?: Observer,
  ) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) {
      throw new Fault('failed', `ran for more than ${MAX_STEPS} steps; is there an endless loop?`);
    }
  }

  /** Charges for work in proportion to the size of a value. */
  spendOn(value: Value): void {
    if (Array.isArray(value)) this.spend(value.length >> 3);
    else if (value instanceof Map || value instanceof Set) this.spend(value.size >> 1);
    else if (typeof value === 'string' || value instanceof Uint8Array)
      this.spend(value.length >> 7);
  }
}

/** The value that each part of a condition last had, kept to explain a failed check. */
export type Seen = Map<Expression, Value>;

/** Where code is running. */
export interface Frame {
  readonly runtime: Runtime;
  readonly scope: Scope;
  readonly file: string;
  readonly seen?: Seen;
  /** The kind of check whose condition this is. */
  readonly check?: 'assert' | 'poll';
  /** The run of the function or block that this is part of. */
  readonly activation?: Activation;
  /** Inside a `WHERE` with no variable: the item whose members bare names are. */
  readonly item?: Value;
  /** All the items of that `WHERE`. */
  readonly items?: Value[];
  /** A bare name is being asked whether it is null, so no item need have it. */
  readonly asksForNull?: boolean;
}

/** The frame of a check's condition. Its fields are spelt out, as a spread that adds some is slow. */
export function watching(frame: Frame, check: Frame['check']): Frame {
  const { runtime, scope, file, item, items, activation } = frame;
  return { runtime, scope, file, item, items, activation, seen: new Map(), check };
}

interface Placed {
  at: Span;
}

export function locate(frame: Frame, node: Placed): Location {
  return { file: frame.file, span: node.at };
}

/** The spec's own words for a node, on one short line. */
export function quote(frame: Frame, node: Placed): string {
  const text = frame.runtime.host.sourceText(locate(frame, node)).replace(/\s+/g, ' ').trim();
  return text.length > 120 ? `${text.slice(0, 119)}…` : text;
}

export function faultAt(
  frame: Frame,
  node: Placed,
  status: Fault['status'],
  message: string,
  label?: string,
): Fault {
  return Object.assign(new Fault(status, message), { location: locate(frame, node), label });
}

/** Gives an error the position of the innermost node that it passes. */
export function placed(error: unknown, frame: Frame, node: Placed): unknown {
  const known =
    error instanceof RangeError
      ? new Fault('failed', `a value is too large or too deeply nested (${error.message})`)
      : error;
  if (known instanceof Fault || known instanceof Raised) known.location ??= locate(frame, node);
  return known;
}

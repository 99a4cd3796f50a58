import type { NodeOf, Statement } from '../language/ast.js';
import type { Raised } from '../values/errors.js';
import type { Value } from '../values/value.js';
import type { Frame } from './runtime.js';

export type Definition = NodeOf<'function' | 'lambda'>;

/** What became of one function or lambda of the spec, however many closures were made of it. */
export interface Usage {
  readonly definition: Definition;
  /** Where it was first defined. */
  readonly frame: Frame;
  called: boolean;
  /** It was given to something that is to call it. */
  handedOn: boolean;
  /** It is the body of a loop or a branch, as in `list.forEach(f)` and `future.catch(f)`. */
  optional: boolean;
  /** What it listens to, if nothing waits for its result or its error. */
  source?: Value;
}

/** One run of a function, or of a block whose error is caught. */
export interface Activation {
  readonly body: Statement[];
  /** The innermost statement that it has begun, and where. */
  current?: { statement: Statement; frame: Frame };
}

/** Work that an error cut short, and that nothing took up. */
export interface Interruption {
  activation: Activation;
  error: Raised;
  usage?: Usage;
}

/** The use of the spec's own functions, from which checks/omissions.ts tells what never ran. */
export class CallLog {
  readonly usages = new Map<Definition, Usage>();
  readonly underWay = new Set<Activation>();
  readonly interruptions: Interruption[] = [];
  private readonly byClosure = new WeakMap<object, Usage>();

  define(closure: object, definition: Definition, frame: Frame): Usage {
    let usage = this.usages.get(definition);
    if (!usage) {
      usage = { definition, frame, called: false, handedOn: false, optional: false };
      this.usages.set(definition, usage);
    }
    this.byClosure.set(closure, usage);
    return usage;
  }

  /** Undefined for anything but a function of the spec's. */
  usageOf(value: Value | undefined): Usage | undefined {
    return typeof value === 'object' && value !== null ? this.byClosure.get(value) : undefined;
  }

  note(value: Value, change: Partial<Pick<Usage, 'handedOn' | 'optional' | 'source'>>): void {
    const usage = this.usageOf(value);
    if (usage) Object.assign(usage, change);
  }
}

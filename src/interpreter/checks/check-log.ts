import type { Location } from '../../diagnostics/diagnostic.js';
import type { Node, Program } from '../../language/ast.js';
import { isCheck } from '../../language/checks.js';
import { walk } from '../../language/walk.js';
import { Fault } from '../../values/errors.js';
import type { Step } from '../../values/value.js';
import { faultAt, locate, type Frame } from '../runtime.js';

export interface Place {
  file: string;
  line: number;
  column: number;
}

/** Which checks have run. */
export class CheckLog {
  count = 0;
  /** In the order in which they first ran. */
  private readonly ran = new Map<Node, Location>();
  /** How many EITHER branches are being tried. A failure in one is not yet the test's. */
  private attempts = 0;

  constructor(
    private readonly negate?: Place,
    private readonly tolerates?: (failure: Fault, check: Location) => boolean,
  ) {}

  record(check: Node, location: Location): void {
    this.count++;
    if (!this.ran.has(check)) this.ran.set(check, location);
  }

  goesOnAfter(failure: Fault, check: Location): boolean {
    return this.attempts === 0 && this.tolerates?.(failure, check) === true;
  }

  /** Runs a branch of an EITHER. If it fails, its checks count as not run. */
  *attempt<T>(branch: Step<T>): Step<T> {
    const [count, known] = [this.count, this.ran.size];
    this.attempts++;
    try {
      return yield* branch;
    } catch (error) {
      this.count = count;
      for (const check of [...this.ran.keys()].slice(known)) this.ran.delete(check);
      throw error;
    } finally {
      this.attempts--;
    }
  }

  isNegated({ file, span: [line, column] }: Location): boolean {
    const { negate } = this;
    return negate?.line === line && negate.column === column && negate.file === file;
  }

  reached(): Location[] {
    return [...this.places().values()];
  }

  unreached(programs: Program[]): Location[] {
    const reached = this.places();
    const found = new Map<string, Location>();
    for (const { file, statements } of programs) {
      walk(statements, (node) => {
        if (!isCheck(node)) return;
        const location = { file, span: node.at };
        if (!reached.has(keyOf(location))) found.set(keyOf(location), location);
      });
    }
    return [...found.values()];
  }

  private places(): Map<string, Location> {
    return new Map([...this.ran.values()].map((location) => [keyOf(location), location]));
  }
}

/** Every check passes through here. */
export function* runCheck<T>(node: Node, frame: Frame, check: Step<T>): Step<T | null> {
  const { checkLog, observer } = frame.runtime;
  const location = locate(frame, node);
  checkLog.record(node, location);
  const negated = checkLog.isNegated(location);
  try {
    const value = yield* check;
    observer?.checked(location);
    if (!negated) return value;
  } catch (error) {
    observer?.checked(location, error);
    const didNotHold = error instanceof Fault && error.status === 'failed';
    if (didNotHold && (negated || checkLog.goesOnAfter(error, location))) return null;
    throw error;
  }
  throw faultAt(frame, node, 'failed', 'this check held, and it is negated');
}

export function keyOf({ file, span }: Location): string {
  return `${span[0]}:${span[1]}:${file}`;
}

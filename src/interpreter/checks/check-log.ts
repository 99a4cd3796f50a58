import type { Location } from '../../diagnostics/diagnostic.js';
import type { Node, Program } from '../../language/ast.js';
import { walk } from '../../language/walk.js';
import { Fault } from '../../values/errors.js';
import type { Step } from '../../values/value.js';
import { POLLS } from '../builtins/index.js';
import { faultAt, locate, type Frame } from '../runtime.js';

export interface Place {
  file: string;
  line: number;
  column: number;
}

const CHECK_KINDS = new Set(['assert', 'awaitState', 'awaitUntil', 'fails']);

export function isCheck(node: Node): boolean {
  if (node.kind === 'call') return node.callee.kind === 'name' && POLLS.has(node.callee.name);
  return CHECK_KINDS.has(node.kind);
}

/** Which checks have run. */
export class CheckLog {
  count = 0;
  private readonly places = new Map<string, Location>();

  constructor(
    private readonly negate?: Place,
    readonly goesOnAfter?: (failure: Fault, check: Location) => boolean,
  ) {}

  record(location: Location): void {
    this.count++;
    this.places.set(keyOf(location), location);
  }

  isNegated({ file, span: [line, column] }: Location): boolean {
    const { negate } = this;
    return negate?.line === line && negate.column === column && negate.file === file;
  }

  reached(): Location[] {
    return [...this.places.values()];
  }

  unreached(programs: Program[]): Location[] {
    const found = new Map<string, Location>();
    for (const { file, statements } of programs) {
      walk(statements, (node) => {
        if (!isCheck(node)) return;
        const location = { file, span: node.at };
        if (!this.places.has(keyOf(location))) found.set(keyOf(location), location);
      });
    }
    return [...found.values()];
  }
}

/** Every check passes through here. */
export function* runCheck(node: Node, frame: Frame, check: Step): Step {
  const { checkLog } = frame.runtime;
  const location = locate(frame, node);
  checkLog.record(location);
  const negated = checkLog.isNegated(location);
  try {
    const value = yield* check;
    if (!negated) return value;
  } catch (error) {
    const didNotHold = error instanceof Fault && error.status === 'failed';
    if (didNotHold && (negated || checkLog.goesOnAfter?.(error, location))) return null;
    throw error;
  }
  throw faultAt(frame, node, 'failed', 'this check held, and it is negated');
}

function keyOf({ file, span }: Location): string {
  return `${span[0]}:${span[1]}:${file}`;
}

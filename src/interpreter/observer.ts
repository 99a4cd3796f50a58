import type { Location } from '../diagnostics/diagnostic.js';
import type { Expression } from '../language/ast.js';
import { walk } from '../language/walk.js';
import type { Value } from '../values/value.js';
import type { Frame } from './runtime.js';

/** Is told what a test does, for `--trace`. It must change nothing. */
export interface Observer {
  /** A statement begins. */
  step(location: Location): void;
  /** The check that is about to end saw this value at this place, or in this variable. */
  saw(subject: Location | string, value: Value): void;
  /** A check has ended, with this error if it did not hold. */
  checked(location: Location, error?: unknown): void;
  /** `PRINT` or `LOG`. */
  printed(values: Value[]): void;
}

/** The parts of a condition whose value its text does not show. */
const READINGS = new Set(['name', 'member', 'index', 'slice', 'call', 'await', 'template']);

/** Tells the observer of the values that `frame` saw in a condition. Evaluates nothing. */
export function reportValues(condition: Expression, frame: Frame): void {
  const { runtime, seen, file } = frame;
  const { observer } = runtime;
  if (!observer) return;
  walk([condition], (node) => {
    const value = READINGS.has(node.kind) ? seen?.get(node as Expression) : undefined;
    if (value !== undefined) observer.saw({ file, span: node.at }, value);
    // Inside ALL or ANY, only the last item's values are left.
    if (node.kind === 'query') reportValues(node.source, frame);
    return value === undefined && node.kind !== 'query' && node.kind !== 'lambda';
  });
}

import type { NodeOf } from '../../language/ast.js';
import { Crash, Fault, Raised } from '../../values/errors.js';
import type { Step } from '../../values/value.js';
import { execute, type Exit } from '../evaluator.js';
import type { Frame } from '../runtime.js';

/** Tries each branch in turn. What a branch did before it failed stays done. */
export function* either({ branches }: NodeOf<'either'>, frame: Frame): Step<Exit> {
  const reasons: string[] = [];
  for (const { body } of branches) {
    try {
      return yield* frame.runtime.checkLog.attempt(execute(body, frame));
    } catch (error) {
      const failed =
        error instanceof Raised || (error instanceof Fault && error.status === 'failed');
      if (!failed || error instanceof Crash) throw error;
      if (error instanceof Raised) frame.runtime.caught.add(error.value);
      reasons.push(error.message);
    }
  }
  throw new Fault('failed', `no branch of EITHER holds: ${reasons.join('; or else: ')}`);
}

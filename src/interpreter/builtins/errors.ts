import { isSlipOf } from '../../diagnostics/nearest.js';
import { Fault } from '../../values/errors.js';
import { Dict } from '../../values/value.js';
import { toText } from '../operations/scalars.js';
import type { Native } from '../operations/native.js';

/** An error that the spec made. It may be asked for a member that the SDK's errors have, such as `code`. */
class OwnError extends Dict {
  override requireMember(name: string): void {
    const meant = [...this.keys()].find((key) => isSlipOf(name, key));
    if (meant)
      throw new Fault('invalid', `${this.typeName} has no member ${name}; did you mean ${meant}?`);
  }
}

function errorOf(type: string): Native {
  return ({ args }) => new OwnError([['message', args.positional[0] ?? null], ...args.named], type);
}

export const ERROR_TYPES: Record<string, Native> = {
  Error: errorOf('Error'),
  Exception: errorOf('Exception'),
  TimeoutError: errorOf('TimeoutError'),
};

export const VERDICT_FUNCTIONS: Record<string, Native> = {
  'fail fail_test'(call) {
    throw new Fault('failed', call.has(0) ? toText(call.value(0)) : 'the spec reached FAIL');
  },
  // Its arguments are evaluated, and it is not a check.
  'log print'({ runtime, values }) {
    runtime.observer?.printed(values);
    return null;
  },
};

import { Fault, Raised } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { Dict, type Value } from '../../values/value.js';
import { ownMember } from '../operations/members.js';
import { toText } from '../operations/scalars.js';
import type { Native } from './native.js';

/** What `THROW value` throws. */
export function raise(value: Value): Raised {
  const message = typeof value === 'string' ? value : ownMember(value, 'message');
  return new Raised(value, typeof message === 'string' ? message : format(value));
}

function errorOf(type: string): Native {
  return ({ args }) => new Dict([['message', args.positional[0] ?? null], ...args.named], type);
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
  'log print': () => null,
};

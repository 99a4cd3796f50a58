import { Raised } from '../../values/errors.js';
import { format } from '../../values/format.js';
import type { Step, Value } from '../../values/value.js';
import { ownMember } from './members.js';

/** What `THROW value` throws. */
export function raise(value: Value): Raised {
  const message = typeof value === 'string' ? value : ownMember(value, 'message');
  return new Raised(value, typeof message === 'string' ? message : format(value));
}
/** Gives an error that a spec may catch in place of the result. */
export function* catching<T>(step: Step<T>): Step<T | Raised> {
  try {
    return yield* step;
  } catch (error) {
    if (error instanceof Raised) return error;
    throw error;
  }
}

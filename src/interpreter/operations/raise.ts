import { Raised } from '../../values/errors.js';
import { format } from '../../values/format.js';
import type { Value } from '../../values/value.js';
import { ownMember } from './members.js';

/** What `THROW value` throws. */
export function raise(value: Value): Raised {
  const message = typeof value === 'string' ? value : ownMember(value, 'message');
  return new Raised(value, typeof message === 'string' ? message : format(value));
}

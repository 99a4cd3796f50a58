import type { Location } from '../diagnostics/diagnostic.js';
import type { Value } from './value.js';

/** Ends the test with `status`. No `FAILS WITH`, `CATCH` or `poll_until_success` may stop it. */
export class Fault extends Error {
  /** Attached by the interpreter, at the innermost statement that the fault passes. */
  location?: Location;
  label?: string;
  notes?: string[];

  constructor(
    readonly status: 'failed' | 'invalid' | 'unsupported' | 'skipped',
    message: string,
  ) {
    super(message);
  }
}

/** A member that this value's type lacks, though another type of the API has one of that name. */
export class ForeignMember extends Fault {
  constructor(message: string) {
    super('invalid', message);
  }
}

/** An error that the SDK's language raised inside it. No other branch of an EITHER makes up for it. */
export class Crash extends Fault {
  constructor(cause: string) {
    super('failed', `the SDK crashed: ${cause}`);
  }
}

/** An error that the SDK raised or the spec threw: the only kind that a spec can catch. */
export class Raised extends Error {
  location?: Location;

  constructor(
    readonly value: Value,
    message: string,
  ) {
    super(message);
  }
}

import { Fault } from '../values/errors.js';

/** Steps in one block, its callbacks included. A step is one node of the syntax tree. */
export const MAX_STEPS = 2_000_000;
/** What a wait and a call to the SDK or a mock cost in steps, since they take far longer. */
export const WAIT_STEPS = 100;
export const HOST_CALL_STEPS = 20;
/** What a turn of a loop or a call of a function costs, for its scope. */
export const TURN_STEPS = 3;
export const MAX_CALL_DEPTH = 200;
/** Characters in a string, and bytes in a binary value. */
export const MAX_TEXT_LENGTH = 16 * 1024 * 1024;
/** Items in a list, set, map or range. */
export const MAX_ITEMS = 1_000_000;
/** Evaluations of a poll's condition. A poll that asks for more gets a longer interval. */
export const MAX_POLLS = 1000;
export const REGEX_TIMEOUT_MS = 1000;

export function limitText(length: number): void {
  if (length > MAX_TEXT_LENGTH) {
    throw new Fault('failed', `a string or binary value is over the limit of ${MAX_TEXT_LENGTH}`);
  }
}

export function limitItems(count: number): void {
  if (count > MAX_ITEMS) {
    throw new Fault('failed', `a collection is over the limit of ${MAX_ITEMS} items`);
  }
}

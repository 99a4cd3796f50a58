import type { Hint, Member, Table } from '../mapping.js';
import { apply, read } from '../native.js';

/** A spec gets the item itself, or null once there are no more. */
const advance = (method: string): Member => ({
  call({ iterator, hint }) {
    const step = apply(iterator, method) as Promise<unknown>;
    return step.then((result) => ({ item: read(result, 'value'), hint }));
  },
  gives: (step, bridge) => bridge.fromSdk(read(step, 'item'), read(step, 'hint') as Hint),
});

const finish = advance('return');

export const iterators: Table = {
  types: {
    AsyncIterator: {
      closed: true,
      members: { next: advance('next'), return: finish, close: finish, cancel: finish },
    },
  },
};

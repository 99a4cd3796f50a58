import type { Hint, Table, TypeMapping } from '../mapping.js';
import { isObject } from '../native.js';

const having = (field: string): TypeMapping => ({ when: (target) => field in target });

/** The three types of one batch call. As in the SDK's typings, a failure is what has an `error`. */
function batch(name: string, success: TypeMapping): Record<string, TypeMapping> {
  const outcome = (item: unknown): string =>
    `${name}${isObject(item) && item.error ? 'Failure' : 'Success'}Result`;
  const gives: Hint = (items, bridge) =>
    Array.isArray(items)
      ? items.map((item) => bridge.fromSdk(item, outcome(item)))
      : bridge.fromSdk(items);
  return {
    [`${name}Result`]: { ...having('results'), members: { results: { gives } } },
    [`${name}SuccessResult`]: success,
  };
}

export const results: Table = {
  types: {
    PaginatedResult: {
      members: { hasNext: { property: true }, isLast: { property: true } },
    },
    ...batch('BatchPublish', having('channel')),
    ...batch('BatchPresence', having('channel')),
    ...batch('TokenRevocation', having('target')),
  },
  lacks: {
    'Stats.intervalTime': 'it does not parse intervalId',
    'UpdateDeleteResult.fromJson': 'it has no such class, and gives a plain object',
  },
};

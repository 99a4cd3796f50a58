// RealtimeObject, PathObject and Instance, which the SDK spells almost as the IDL does.
import { Dict, type Value } from '../../../src/values/value.js';
import type { Bridge } from '../bridge.js';
import type { Member, Table } from '../mapping.js';
import { apply, isObject, isPlain, read } from '../native.js';

/** A compacted map may contain itself (RTPO13), and must do so for the spec as well. */
function compacted(result: unknown, bridge: Bridge, seen = new Map<object, Dict>()): Value {
  if (!isObject(result) || !isPlain(result)) return bridge.fromSdk(result);
  const known = seen.get(result);
  if (known) return known;
  const dict = new Dict();
  seen.set(result, dict);
  for (const [key, item] of Object.entries(result)) dict.set(key, compacted(item, bridge, seen));
  return dict;
}

const compact: Member = { gives: compacted };

export const publicApi: Table = {
  types: {
    RestObject: { classes: ['RestObject'] },
    PathObject: {
      classes: ['DefaultPathObject'],
      members: {
        compact,
        subscribeIterator: 'PathObjectSubscriptionEvent',
        // The field holds the segments (RTPO2a), and the method joins them (RTPO4).
        path: { get: (target) => read(target, '_path'), call: (target) => apply(target, 'path') },
        root: { path: '_root' },
      },
    },
    Instance: {
      classes: ['DefaultInstance'],
      members: { compact, subscribeIterator: 'InstanceSubscriptionEvent' },
    },
    BatchContext: { classes: ['DefaultBatchContext'], members: { compact } },
  },
};

import { LIMITS } from '../limits.js';
import { entrySize, operationSize } from '../state/channel/object-operations.js';
import type { LiveObject } from '../state/channel/object-pool.js';
import { SITE_CODE } from '../state/ids.js';

type Entries = Record<string, unknown>;

/** The `state` of each OBJECT_SYNC. A map too large for one is split by its entries (RTO5f2). */
export function objectSyncPages(objects: LiveObject[]): object[][] {
  const pages: object[][] = [[]];
  let size = 0;
  /** Counts `bytes` towards the last page, after starting another if they do not fit. */
  const turnsPage = (bytes: number, isCrowded = false): boolean => {
    const isFull = isCrowded || (size > 0 && size + bytes > LIMITS.syncPageBytes);
    if (isFull) pages.push([]);
    size = (isFull ? 0 : size) + bytes;
    return isFull;
  };

  for (const object of objects) {
    const addPart = (createOp?: object): Entries => {
      const entries: Entries = Object.create(null);
      pages.at(-1)!.push({ object: { ...stateOf(object, entries), createOp } });
      return entries;
    };
    const isCrowded = pages.at(-1)!.length >= LIMITS.syncPageSize;
    turnsPage(object.createOp ? operationSize(object.createOp) : 0, isCrowded);
    let entries = addPart(object.createOp);
    for (const [key, entry] of object.entries) {
      if (turnsPage(entrySize(key, entry.data))) entries = addPart();
      entries[key] = entry;
    }
  }
  return pages;
}

/** OST2. */
function stateOf(
  { objectId, type, serial, clearedAt, count }: LiveObject,
  entries: Entries,
): object {
  return {
    objectId,
    siteTimeserials: serial ? { [SITE_CODE]: serial } : {},
    tombstone: false,
    [type]: type === 'map' ? { semantics: 0, entries, clearTimeserial: clearedAt } : { count },
  };
}

// InternalLiveMap and InternalLiveCounter, which the SDK calls LiveMap and LiveCounter.
import { Fault } from '../../../src/values/errors.js';
import { Dict, type Value } from '../../../src/values/value.js';
import type { Bridge } from '../bridge.js';
import type { Member, Table } from '../mapping.js';
import { apply, instantiate, read, type Native } from '../native.js';
import { codeOf, entriesToSdk } from './messages.js';
import { defaultOwner, liveClass, poolOf } from './owner.js';
import { asUpdate, emitting } from './updates.js';

/** The maps that a test has constructed, by ID. They need not be in any pool. */
const constructedMaps = new WeakMap<Bridge, Map<unknown, Native>>();
/** The map that holds an entry, which the SDK needs in order to judge it. */
const entryOwners = new WeakMap<object, Native>();

const ownerOf = (pool: unknown, bridge: Bridge): unknown =>
  pool === undefined ? defaultOwner(bridge) : read(pool, '_realtimeObject');

function newMap(bridge: Bridge, objectId: unknown, semantics?: unknown, pool?: unknown): Native {
  const [LiveMap, owner] = [liveClass(bridge, 'map'), ownerOf(pool, bridge)];
  return semantics === undefined
    ? (apply(LiveMap, 'zeroValue', [owner, objectId]) as Native)
    : instantiate({ LiveMap }, 'LiveMap', [owner, semantics, objectId]);
}

/** Specs name a parent by its ID (RTLO3f), and the SDK holds the parent itself. */
const parentReferences: Member = {
  get(object) {
    const byId = new Map<unknown, Set<string>>();
    for (const [parent, keys] of read(object, '_parentReferences') as Map<Native, Set<string>>) {
      const id = apply(parent, 'getObjectId');
      byId.set(id, new Set([...(byId.get(id) ?? []), ...keys]));
    }
    return byId;
  },
  set(object, references, bridge) {
    const pool = poolOf(object._realtimeObject);
    const parent = (id: string): unknown =>
      constructedMaps.get(bridge)?.get(id) ?? apply(pool, 'get', [id]) ?? newMap(bridge, id);
    if (!(references instanceof Dict)) throw new Fault('invalid', 'parentReferences must be a map');
    object._parentReferences = new Map(
      [...references].map(([id, keys]) => [parent(id), setToSdk(keys, bridge)]),
    );
  },
};

/** `{}` is also the empty set. */
export function setToSdk(items: Value, bridge: Bridge): Set<unknown> {
  const list = items instanceof Dict && items.size === 0 ? [] : bridge.toSdk(items);
  if (!Array.isArray(list)) throw new Fault('invalid', 'expected a set');
  return new Set(list);
}

const mapData = (entries: Value, bridge: Bridge): Native => ({
  data: new Map(entriesToSdk(entries, bridge)),
});

/** The SDK takes the grace period from the channel, and the time from the clock. */
function collectEntries(map: Native, [gracePeriod, now]: unknown[]): void {
  const owner = map._realtimeObject as Native;
  const [ownPeriod, clock] = [owner.gcGracePeriod, Date.now];
  owner.gcGracePeriod = gracePeriod ?? ownPeriod;
  if (typeof now === 'number') Date.now = () => now;
  try {
    apply(map, 'onGCInterval');
  } finally {
    owner.gcGracePeriod = ownPeriod;
    Date.now = clock;
  }
}

export const liveObjects: Table = {
  types: {
    LiveObject: {
      members: {
        ...emitting,
        objectId: { path: '_objectId' },
        siteTimeserials: { path: '_siteTimeserials', gives: 'SiteTimeserials' },
        createOperationIsMerged: { path: '_createOperationIsMerged' },
        isTombstone: { path: '_tombstone' },
        tombstonedAt: { path: '_tombstonedAt' },
        parentReferences,
        canApplyOperation: {
          call: (object, [message]) =>
            apply(object, '_canApplyOperation', [
              read(message, 'serial'),
              read(message, 'siteCode'),
            ]),
        },
        tombstone: { gives: asUpdate },
        replaceData: { path: 'overrideWithObjectState', takes: ['ObjectMessage'], gives: asUpdate },
      },
    },
    InternalLiveCounter: {
      classes: ['LiveCounter'],
      members: { data: { path: '_dataRef.data' } },
      statics: {
        new: {
          call: (_sdk, [objectId, pool], bridge) =>
            apply(liveClass(bridge, 'counter'), 'zeroValue', [ownerOf(pool, bridge), objectId]),
        },
      },
    },
    InternalLiveMap: {
      classes: ['LiveMap'],
      members: {
        data: {
          get: (map, bridge) => bridge.tag({ map, entries: read(map, '_dataRef.data') }, 'MapData'),
          set: (map, entries, bridge) => void (map._dataRef = mapData(entries, bridge)),
        },
        clearTimeserial: { path: '_clearTimeserial' },
        gcTombstonedEntries: { call: collectEntries },
      },
      statics: {
        new: {
          takes: [undefined, codeOf('ObjectsMapSemantics')],
          call(_sdk, [objectId, semantics, pool], bridge) {
            const map = newMap(bridge, objectId, semantics, pool);
            const constructed = constructedMaps.get(bridge) ?? new Map<unknown, Native>();
            constructedMaps.set(bridge, constructed.set(objectId, map));
            return map;
          },
        },
        diff: {
          takes: [mapData, mapData],
          gives: asUpdate,
          call: (_sdk, data, bridge) => apply(newMap(bridge, 'root'), '_updateFromDataDiff', data),
        },
      },
    },
    // These two are not copies, so that what a spec stores in them reaches the SDK.
    MapData: {
      keyed: {
        entries: ({ map, entries }, bridge) =>
          [...(entries as Map<string, Native>)].map(([key, entry]) => {
            entryOwners.set(entry, map as Native);
            return [key, bridge.fromSdk(entry, 'ObjectsMapEntry')];
          }),
        put: ({ entries }, key, entry, bridge) =>
          void apply(entries, 'set', [key, bridge.toSdk(entry, 'ObjectsMapEntry')]),
      },
    },
    SiteTimeserials: {
      keyed: {
        entries: (serials, bridge) =>
          Object.entries(serials).map(([site, serial]) => [site, bridge.fromSdk(serial)]),
        put: (serials, site, serial, bridge) => void (serials[site] = bridge.toSdk(serial)),
      },
    },
  },
  functions: {
    isTombstoned: {
      takes: ['ObjectsMapEntry'],
      call(_sdk, [entry], bridge) {
        const map = entryOwners.get(entry as object) ?? newMap(bridge, 'root');
        return apply(map, '_isMapEntryTombstoned', [entry]);
      },
    },
  },
};

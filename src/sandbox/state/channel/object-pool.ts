import { ServiceError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import {
  INVALID_OBJECT_MESSAGE,
  isCreate,
  type ObjectData,
  type Operation,
  typeOf,
} from './object-operations.js';

export const ROOT = 'root';

interface Entry {
  timeserial: string;
  data?: ObjectData;
  tombstone?: boolean;
  serialTimestamp?: number;
}

/** As in a sync, `entries` and `count` hold only what came after `createOp`. */
export interface LiveObject {
  readonly objectId: string;
  readonly type: 'map' | 'counter';
  readonly createOp?: Operation;
  readonly serial?: string;
  /** The serial of the last MAP_CLEAR, which also voids the entries of `createOp`. */
  readonly clearedAt?: string;
  readonly entries: ReadonlyMap<string, Entry>;
  readonly count: number;
}

function emptyObject(objectId: string, type: LiveObject['type']): LiveObject {
  return { objectId, type, entries: new Map(), count: 0 };
}

/** A channel's objects. They are never changed in place, so a copy is a cheap transaction. */
export class ObjectPool {
  constructor(private readonly objects = new Map([[ROOT, emptyObject(ROOT, 'map')]])) {}

  copy(): ObjectPool {
    return new ObjectPool(new Map(this.objects));
  }

  find(objectId: string): LiveObject | undefined {
    return this.objects.get(objectId);
  }

  get(objectId: string): LiveObject {
    const object = this.find(objectId);
    if (!object) throw new ServiceError(92004, `no object has the ID ${objectId}`, 404);
    return object;
  }

  // With one site, each operation is later than all before it, and so always wins.
  apply(operation: Operation, serial: string, serialTimestamp: number): void {
    const { objectId, mapSet, mapRemove, mapClear, counterInc } = operation;
    const object = isCreate(operation) ? this.create(operation) : this.get(objectId);
    if (object.type !== typeOf(operation)) {
      throw new ServiceError(INVALID_OBJECT_MESSAGE, `${objectId} is not a ${typeOf(operation)}`);
    }
    const entries = new Map(mapClear ? [] : object.entries);
    if (mapSet) entries.set(mapSet.key, { timeserial: serial, data: mapSet.value });
    if (mapRemove) {
      entries.set(mapRemove.key, { timeserial: serial, tombstone: true, serialTimestamp });
    }
    const count = object.count + (counterInc?.number ?? 0);
    const clearedAt = mapClear ? serial : object.clearedAt;
    this.objects.set(objectId, { ...object, serial, clearedAt, entries, count });
  }

  all(): LiveObject[] {
    return [...this.objects.values()];
  }

  private create(createOp: Operation): LiveObject {
    const { objectId } = createOp;
    const type = typeOf(createOp);
    if (objectId.match(/^(\w+):.+@\d+$/)?.[1] !== type) {
      throw new ServiceError(INVALID_OBJECT_MESSAGE, `${objectId} is not the ID of a ${type}`);
    }
    if (this.objects.size >= LIMITS.objectsPerChannel) {
      throw new ServiceError(92001, `a channel may have ${LIMITS.objectsPerChannel} objects`);
    }
    return this.find(objectId) ?? { ...emptyObject(objectId, type), createOp };
  }
}

export function mapValues({ createOp, clearedAt, entries }: LiveObject): Map<string, ObjectData> {
  const initial = clearedAt ? [] : Object.entries(createOp?.mapCreate?.entries ?? {});
  const values = new Map(initial.map(([key, { data }]) => [key, data]));
  for (const [key, { data }] of entries) {
    if (data) values.set(key, data);
    else values.delete(key);
  }
  return values;
}

export function counterValue({ createOp, count }: LiveObject): number {
  return (createOp?.counterCreate?.count ?? 0) + count;
}

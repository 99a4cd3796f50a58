import type { Platform } from '../../../../mocks/platform/platform.js';
import { ServiceError } from '../../errors.js';
import { randomId } from '../ids.js';
import {
  isCreate,
  MAP_SET,
  type ObjectData,
  objectHash,
  type Operation,
  typeOf,
  type Untargeted,
} from './object-operations.js';
import { type LiveObject, mapValues, type ObjectPool, ROOT } from './object-pool.js';

/** Dots part the keys of a path, unless escaped by a backslash. */
export function splitPath(path: string): string[] {
  return path === '' ? [] : path.split(/(?<!\\)\./).map((key) => key.replaceAll('\\.', '.'));
}

/** The values at a path from an object. The key `*` stands for every key of a map. */
export function valuesAt(pool: ObjectPool, objectId: string, keys: string[]): ObjectData[] {
  let values: ObjectData[] = [{ objectId }];
  for (const key of keys) {
    values = objectsAmong(pool, values).flatMap((object) =>
      [...mapValues(object)].filter(([name]) => key === '*' || key === name).map(([, v]) => v),
    );
  }
  if (values.length > 0) return values;
  throw new ServiceError(92005, `nothing is at the path ${keys.join('.')}`);
}

/** The operations that do what was asked, each with the ID of its object. */
export function targetOperations(
  pool: ObjectPool,
  operation: Untargeted,
  path: string | undefined,
  platform: Platform,
): Operation[] {
  if (isCreate(operation)) return createAt(pool, operation, path, platform);
  const { objectId } = operation;
  if (objectId !== undefined && path === undefined) return [{ ...operation, objectId }];
  if (objectId !== undefined || path === undefined) {
    throw new ServiceError(92006, 'an operation needs either an objectId or a path');
  }
  const targets = idsAt(pool, splitPath(path), typeOf(operation));
  return targets.map((target) => ({ ...operation, objectId: target }));
}

function createAt(
  pool: ObjectPool,
  create: Untargeted,
  path: string | undefined,
  platform: Platform,
): Operation[] {
  const withId = (): Operation => {
    const hash = objectHash(JSON.stringify(create), randomId(platform));
    return {
      ...create,
      objectId: create.objectId ?? `${typeOf(create)}:${hash}@${platform.now()}`,
    };
  };
  if (path === undefined) return [withId()];
  const keys = splitPath(path);
  const key = keys.pop();
  if (key === undefined || key === '*') {
    throw new ServiceError(92007, 'the path of a new object must end in its key');
  }
  return idsAt(pool, keys, 'map').flatMap((parent) => {
    const created = withId();
    const mapSet = { key, value: { objectId: created.objectId } };
    return [created, { action: MAP_SET, objectId: parent, mapSet }];
  });
}

function idsAt(pool: ObjectPool, keys: string[], type: LiveObject['type']): string[] {
  const objects = objectsAmong(pool, valuesAt(pool, ROOT, keys));
  const ids = objects.filter((object) => object.type === type).map(({ objectId }) => objectId);
  if (ids.length > 0) return ids;
  throw new ServiceError(92007, `no ${type} is at the path ${keys.join('.')}`);
}

function objectsAmong(pool: ObjectPool, values: ObjectData[]): LiveObject[] {
  return [...new Set(values.flatMap(({ objectId = '' }) => pool.find(objectId) ?? []))];
}

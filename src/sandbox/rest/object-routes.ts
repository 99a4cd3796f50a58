import * as z from 'zod';
import { demand } from '../state/auth/identity.js';
import type { ObjectData } from '../state/channel/object-operations.js';
import { splitPath, valuesAt } from '../state/channel/object-paths.js';
import { counterValue, mapValues, type ObjectPool, ROOT } from '../state/channel/object-pool.js';
import { asList, dictionary, parse } from '../shape.js';
import { authenticated, publisherOf, type Request } from './route.js';

export const objectRoutes = authenticated({
  'POST /channels/*/object': publish,
  'POST /channels/*/objects': publish,
  'GET /channels/*/object': (request) => read(request, ROOT),
  'GET /channels/*/object/*': (request) => read(request, request.args[1]),
});

function publish({ app, identity, args: [channel], body }: Request) {
  const requests = parse(z.array(dictionary), asList(body), 'operations').map(
    ({ id, path, extras, ...operation }) => ({ id, path, extras, operation }),
  );
  const publisher = publisherOf({ app, identity });
  const published = app.channel(channel).objects.publish(publisher, requests);
  const objectIds = [...new Set(published.map(({ operation }) => operation.objectId))];
  return { status: 201, body: { messageId: publisher.id, channel, objectIds } };
}

function read({ app, identity, args: [channel], query }: Request, objectId: string) {
  demand(identity, 'object-subscribe', channel);
  const { pool } = app.channel(channel).objects;
  const [value] = valuesAt(pool, pool.get(objectId).objectId, splitPath(query.get('path') ?? ''));
  return { body: view(pool, value!, query.get('compact') !== 'false', []) };
}

// An object that contains itself appears the second time as a reference.
function view(pool: ObjectPool, data: ObjectData, compact: boolean, outer: string[]): unknown {
  const { objectId } = data;
  if (objectId === undefined) {
    return compact ? Object.values(data).find((value) => value !== undefined) : data;
  }
  const object = pool.find(objectId);
  if (!object || outer.includes(objectId)) return { objectId };
  if (object.type === 'counter') {
    const number = counterValue(object);
    return compact ? number : { objectId, counter: { data: { number } } };
  }
  const entries = Object.fromEntries(
    [...mapValues(object)].map(([key, value]) => {
      const shown = view(pool, value, compact, [...outer, objectId]);
      return [key, compact ? shown : { data: shown }];
    }),
  );
  return compact ? entries : { objectId, map: { semantics: 'LWW', entries } };
}

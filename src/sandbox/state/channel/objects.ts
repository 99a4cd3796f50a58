import * as z from 'zod';
import { clientIdFor, demand } from '../auth/identity.js';
import { itemSerial, SITE_CODE } from '../ids.js';
import { LIMITS, setBounded } from '../../limits.js';
import { dictionary, optional, parse, text } from '../../shape.js';
import type { Feed, Publisher } from './feed.js';
import type { ObjectMessage } from './items.js';
import { INVALID_OBJECT_MESSAGE, operationSize, readOperation } from './object-operations.js';
import { targetOperations } from './object-paths.js';
import { ObjectPool } from './object-pool.js';
import { limitSize } from './payload.js';

const Incoming = z.object({
  id: text,
  clientId: text,
  extras: optional(dictionary),
  path: text,
  operation: dictionary,
});

/** A channel's LiveObjects. */
export class Objects {
  pool = new ObjectPool();
  private readonly publishedById = new Map<string, ObjectMessage[]>();

  constructor(private readonly channel: Feed) {}

  /** Applies all of the operations or none. One that targets a path may become several. */
  publish(publisher: Publisher, body: unknown): ObjectMessage[] {
    const { identity, connectionId } = publisher;
    const { platform } = this.channel;
    demand(identity, 'object-publish', this.channel.name);
    const requests = parse(z.array(Incoming).min(1), body, 'state', INVALID_OBJECT_MESSAGE);
    const serial = this.channel.timeline.next();
    const timestamp = platform.now();
    const pool = this.pool.copy();
    const state: ObjectMessage[] = [];

    const results = requests.map(({ id, clientId, extras, path, operation: source }) => {
      const earlier = id === undefined ? undefined : this.publishedById.get(id);
      if (earlier) return earlier;
      return targetOperations(pool, readOperation(source), path, platform).map((operation) => {
        const message = {
          id: id ?? `${publisher.id}:${state.length}`,
          clientId: clientIdFor(identity, clientId),
          connectionId,
          extras,
          timestamp,
          operation,
          serial: itemSerial(serial, state.length),
          serialTimestamp: timestamp,
          siteCode: SITE_CODE,
        };
        pool.apply(operation, message.serial, timestamp);
        state.push(message);
        return message;
      });
    });
    limitSize(state.reduce((sum, { operation }) => sum + operationSize(operation), 0));

    this.pool = pool;
    requests.forEach(({ id }, index) => {
      if (id) setBounded(this.publishedById, id, results[index]!, LIMITS.historyPerChannel);
    });
    if (state.length > 0) this.channel.emit({ serial, content: { state }, origin: connectionId });
    return results.flat();
  }
}

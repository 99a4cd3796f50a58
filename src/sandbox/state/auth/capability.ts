import * as z from 'zod';
import { parse, parseJson } from '../../shape.js';

const OPERATIONS = [
  '*',
  'annotation-publish',
  'annotation-subscribe',
  'channel-metadata',
  'history',
  'message-delete-any',
  'message-delete-own',
  'message-update-any',
  'message-update-own',
  'object-publish',
  'object-subscribe',
  'presence',
  'privileged-headers',
  'publish',
  'push-admin',
  'push-subscribe',
  'stats',
  'subscribe',
] as const;
export type Operation = (typeof OPERATIONS)[number];

const Operations = z
  .array(z.enum(OPERATIONS))
  .min(1)
  .refine(
    (list) => !list.includes('*') || list.length === 1,
    '* cannot stand beside another operation',
  );
const Grants = z.record(z.string(), Operations);

/** The operations that a key or token may perform, by resource pattern. */
export class Capability {
  private constructor(private readonly grants: Map<string, Operation[]>) {}

  /** Takes the map, or its JSON text. */
  static parse(source: unknown): Capability {
    const value = typeof source === 'string' ? parseJson(source, 'capability') : source;
    return new Capability(new Map(Object.entries(parse(Grants, value, 'capability'))));
  }

  get isEmpty(): boolean {
    return this.grants.size === 0;
  }

  names(resource: string): boolean {
    return this.grants.has(resource);
  }

  /** With no channel: whether any resource grants the operation. */
  allows(operation: Operation, channel?: string): boolean {
    return [...this.grants].some(
      ([pattern, operations]) =>
        includes(operations, operation) && (channel === undefined || covers(pattern, channel)),
    );
  }

  intersect(other: Capability): Capability {
    const grants = new Map<string, Operation[]>();
    for (const [ours, ourOperations] of this.grants) {
      for (const [theirs, theirOperations] of other.grants) {
        const narrower = covers(ours, theirs) ? theirs : covers(theirs, ours) ? ours : undefined;
        const shared = [...ourOperations, ...theirOperations].filter(
          (operation) => includes(ourOperations, operation) && includes(theirOperations, operation),
        );
        if (narrower === undefined || shared.length === 0) continue;
        grants.set(narrower, [...(grants.get(narrower) ?? []), ...shared]);
      }
    }
    return new Capability(grants);
  }

  /** The canonical text: resources and operations sorted, no white space. */
  toString(): string {
    const entries = [...this.grants.keys()].sort().map((resource) => {
      const operations = this.grants.get(resource)!;
      return [resource, operations.includes('*') ? ['*'] : [...new Set(operations)].sort()];
    });
    return JSON.stringify(Object.fromEntries(entries));
  }
}

function includes(operations: Operation[], operation: Operation): boolean {
  return operations.includes('*') || operations.includes(operation);
}

// A `*` stands for one whole segment or, at the end, for one or more.
function covers(pattern: string, resource: string): boolean {
  const [wantedQualifier, wanted] = split(pattern);
  const [qualifier, segments] = split(resource);
  if (wantedQualifier !== '[*]' && wantedQualifier !== qualifier) return false;
  const fits =
    wanted.at(-1) === '*' ? segments.length >= wanted.length : segments.length === wanted.length;
  return fits && wanted.every((segment, index) => segment === '*' || segment === segments[index]);
}

function split(resource: string): [qualifier: string, segments: string[]] {
  const qualifier = resource.match(/^\[[^\]]*\]/)?.[0] ?? '';
  return [qualifier, resource.slice(qualifier.length).split(':')];
}

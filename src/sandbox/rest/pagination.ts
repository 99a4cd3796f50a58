import { forWire, type Item } from '../state/channel/payload.js';
import { ServiceError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { OpenRequest, Reply } from './route.js';

const DEFAULT_LIMIT = 100;
const LATEST_TIME = Date.UTC(9999, 0);
const CREDENTIAL_PARAMS = ['key', 'access_token', 'accessToken'];

export type Direction = 'forwards' | 'backwards';

interface Listing<T> {
  /** Unique, and sorting in the order of the listing. A cursor is a key, so pages stay put. */
  key(item: T): string;
  show?(item: T): unknown;
  /** The default, for a listing that takes a `direction`. */
  direction?: Direction;
  largestLimit?: number;
}

/** One page of `items`, with the Link headers that lead to the others. */
export function page<T>({ query, path }: OpenRequest, items: T[], listing: Listing<T>): Reply {
  const limit =
    integerParam(query, 'limit', 1, listing.largestLimit ?? LIMITS.pageSize) ?? DEFAULT_LIMIT;
  const direction = listing.direction ? (query.get('direction') ?? listing.direction) : 'forwards';
  if (direction !== 'forwards' && direction !== 'backwards') {
    throw new ServiceError(40003, 'direction must be forwards or backwards');
  }
  const sign = direction === 'forwards' ? 1 : -1;
  const compare = (a: string, b: string) => (a === b ? 0 : a < b ? -sign : sign);
  const cursor = query.get('cursor');
  const remaining = items
    .map((item) => ({ item, key: listing.key(item) }))
    .filter(({ key }) => cursor === null || compare(key, cursor) >= 0)
    .sort((a, b) => compare(a.key, b.key));

  const kept = [...query].filter(([n]) => ![...CREDENTIAL_PARAMS, 'cursor', 'limit'].includes(n));
  const link = (rel: string, from: string | null) => {
    const params = [
      ...kept,
      ['limit', String(limit)],
      ...(from === null ? [] : [['cursor', from]]),
    ];
    // Some SDKs do not read `+` as a space, so not URLSearchParams.
    const search = params.map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
    return `<./${path.split('/').at(-1)}?${search}>; rel="${rel}"`;
  };
  const links = [link('first', null), link('current', cursor)];
  const next = remaining[limit];
  if (next) links.push(link('next', next.key));
  const body = remaining.slice(0, limit).map(({ item }) => listing.show?.(item) ?? item);
  return { body, headers: { link: links } };
}

/** A page of message or presence history. `fromSerial` ends it at an attachment (RTL10b). */
export function historyPage(request: OpenRequest, log: { serial: string; event: Item }[]): Reply {
  const { start, end } = timeSpan(request.query);
  const attachSerial = request.query.get('fromSerial') ?? request.query.get('from_serial');
  const wanted = log.filter(
    ({ serial, event: { timestamp } }) =>
      timestamp >= start &&
      timestamp <= end &&
      (attachSerial === null || serial.split(':')[0]! <= attachSerial),
  );
  return page(request, wanted, {
    key: ({ serial }) => serial,
    show: ({ event }) => forWire(event, request.format),
    direction: 'backwards',
  });
}

/** The `start` and `end` params. Both are inclusive. */
export function timeSpan(query: URLSearchParams): { start: number; end: number } {
  const start = integerParam(query, 'start', 0, LATEST_TIME) ?? 0;
  const end = integerParam(query, 'end', 0, LATEST_TIME) ?? LATEST_TIME;
  if (start > end) throw new ServiceError(40003, 'start must not be after end');
  return { start, end };
}

/** Whether a record has the value of each of its fields that the query names. */
export function matchesQuery(query: URLSearchParams, fields: Record<string, unknown>): boolean {
  return Object.entries(fields).every(([name, v]) => !query.has(name) || query.get(name) === v);
}

function integerParam(query: URLSearchParams, name: string, min: number, max: number) {
  const value = query.get(name);
  if (value === null) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
  throw new ServiceError(40003, `${name} must be an integer from ${min} to ${max}`);
}

/** Sizes are in bytes and times in milliseconds. docs/sandbox.md says what happens past each. */
export const LIMITS = {
  apps: 10_000,
  keysPerApp: 100,
  connectionsPerApp: 1_000,
  channelsPerApp: 10_000,
  tokensPerApp: 10_000,
  pushRecordsPerApp: 10_000,
  statsMinutesPerApp: 10_000,
  historyPerChannel: 10_000,
  recordsPerMessage: 1_000,
  membersPerChannel: 1_000,
  objectsPerChannel: 10_000,
  messageSize: 65_536,
  frameSize: 524_288,
  batchBodySize: 2 * 1024 * 1024,
  rewind: 100,
  nesting: 64,
  unsentPerSocket: 16 * 1024 * 1024,
  pageSize: 1_000,
  batchSize: 100,
  syncPageSize: 100,
  syncPageBytes: 65_536,
  tokenTtl: 86_400_000,
  revocableTokenTtl: 3_600_000,
} as const;

/** Adds to a list that forgets its oldest item when full, and returns what it forgot. */
export function pushBounded<T>(list: T[], item: T, limit: number): T | undefined {
  return list.push(item) > limit ? list.shift() : undefined;
}

/** Adds to a map that forgets its oldest entry when full. */
export function setBounded<K, V>(map: Map<K, V>, key: K, value: V, limit: number): void {
  map.set(key, value);
  if (map.size > limit) map.delete(map.keys().next().value!);
}

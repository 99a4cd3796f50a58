import { printable } from '../diagnostics/frame.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { describeSdk, testName } from './describe.js';
import { bySourceOrder } from './order.js';
import type { Results } from './results.js';

export interface Part {
  path: string;
  results: Results;
}

const MAX_NAMED_SHARDS = 10;

/** The results that one run of the whole selection would give. `parts` is not empty. */
export function mergeResults(parts: readonly Part[]): Results {
  requireSame(parts, 'SDKs', ({ sdk }) => describeSdk(sdk));
  requireSame(parts, 'specs', ({ asWritten }) => (asWritten ? 'no corrections' : 'corrections'));
  requireSame(parts, 'seeds', ({ seed }) => `seed ${seed}`);
  requireSame(parts, 'backends', ({ sandbox }) => `sandbox ${sandbox}`);
  requireSame(parts, 'clock skews', ({ clockSkew = 0 }) => `a clock skew of ${clockSkew} ms`);
  const online = parts.filter(({ results }) => results.tests.some(({ tier }) => tier !== 'unit'));
  if (online.length > 0)
    requireSame(online, 'clocks', ({ realTime = true }) =>
      realTime ? 'real time' : 'virtual time',
    );
  requireSame(parts, 'shard counts', ({ shard }) => (shard ? `${shard.count} shards` : 'no shard'));
  const interrupted = parts.find(({ results }) => results.partial);
  if (interrupted)
    refuse(`${interrupted.path} is partial, as its run was interrupted; run it again`);
  requireNoOverlap(parts);
  requireEveryShard(parts);

  const ordered = parts
    .map(({ results }) => results)
    .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  // Every shard reads the same files, and so reports the same problems.
  const problems = new Map(
    ordered.flatMap((r) => r.problems ?? []).map((p) => [JSON.stringify(p), p]),
  );
  const merged = { ...ordered[0]!, tests: ordered.flatMap((r) => r.tests).sort(bySourceOrder) };
  if (problems.size > 0) merged.problems = [...problems.values()];
  const unreached = ordered.find(({ backendError }) => backendError);
  if (unreached) merged.backendError = unreached.backendError;
  if (online[0]) merged.realTime = online[0].results.realTime;
  const [earliest] = ordered.flatMap(({ startedAt }) => startedAt ?? []).sort();
  if (earliest) {
    merged.startedAt = earliest;
    merged.durationMs = ordered.reduce((sum, { durationMs = 0 }) => sum + durationMs, 0);
  }
  delete merged.shard;
  // Totals cannot be added up, since the parts reach many of the same lines.
  if (parts.length > 1) delete merged.coverage;
  return merged;
}

function requireSame(parts: readonly Part[], what: string, read: (r: Results) => string): void {
  const [first] = parts as [Part];
  const other = parts.find(({ results }) => read(results) !== read(first.results));
  if (!other) return;
  const [a, b] = [first, other].map(({ path, results }) => `${path} has ${read(results)}`);
  refuse(`mixed ${what}: ${a}, but ${b}`);
}

function requireNoOverlap(parts: readonly Part[]): void {
  const owners = new Map<string, Part>();
  for (const part of parts) {
    const { shard, tests } = part.results;
    const contents = [
      ...(shard ? [`shard ${shard.index}/${shard.count}`] : []),
      ...tests.map((test) => `${testName(test)} (line ${test.line})`),
    ];
    for (const content of contents) {
      const owner = owners.get(content) ?? part;
      if (owner !== part) refuse(`${owner.path} and ${part.path} overlap: both hold ${content}`);
      owners.set(content, part);
    }
  }
}

/** Files that carry no shard numbers do not say what the whole was, so nothing can be missed. */
function requireEveryShard(parts: readonly Part[]): void {
  const shard = parts[0]!.results.shard;
  if (!shard) return;
  requireSame(parts, 'selections', (r) => `${r.shard?.selected} tests (digest ${r.shard?.digest})`);

  const present = new Set(parts.map(({ results }) => results.shard?.index));
  const missing: string[] = [];
  for (let index = 1; index <= shard.count && missing.length < MAX_NAMED_SHARDS; index++) {
    if (!present.has(index)) missing.push(`${index}/${shard.count}`);
  }
  const more = shard.count - present.size > missing.length ? ' and more' : '';
  if (missing.length > 0) refuse(`missing shard ${missing.join(', ')}${more}`);

  const held = parts.reduce((sum, { results }) => sum + results.tests.length, 0);
  if (held !== shard.selected) {
    refuse(`the shards hold ${held} tests, but their selection has ${shard.selected}`);
  }
}

function refuse(cause: string): never {
  throw new UsageError(printable(`cannot merge: ${cause}`));
}

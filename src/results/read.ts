import { existsSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import glob from 'fast-glob';
import * as z from 'zod';
import { printable } from '../diagnostics/frame.js';
import { readText } from '../diagnostics/read-text.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { TIERS } from '../spec/model.js';
import { DEVIATION_KINDS, STATUSES, TRACE_KINDS, type Results } from './results.js';

const SCHEMA_VERSION = 1;
const MAX_BYTES = 256 * 1024 * 1024;

const count = z.int().nonnegative();
const diagnostic = z.object({
  file: z.string(),
  span: z.tuple([count, count, count, count]),
  message: z.string(),
  label: z.string().optional(),
  notes: z.array(z.string()).optional(),
});
const wireEvent = z.object({
  atMs: z.number(),
  direction: z.enum(['out', 'in']),
  text: z.string(),
});
const pin = z.object({ check: z.string(), got: z.string(), case: z.string().optional() });
const deviation = z.object({
  kind: z.enum(DEVIATION_KINDS),
  reason: z.string(),
  pins: z.array(pin).optional(),
  mismatch: z.string().optional(),
  notice: z.string().optional(),
});
const correction = z.object({
  name: z.string(),
  line: count,
  file: z.string().optional(),
  message: z.string().optional(),
  clause: z.string().optional(),
  code: z.string().optional(),
});
const traceEvent = z.object({
  atMs: z.number(),
  kind: z.enum(TRACE_KINDS),
  text: z.string(),
  line: count.optional(),
  file: z.string().optional(),
  corrected: z.literal(true).optional(),
  detail: z.string().optional(),
  level: z.string().optional(),
});
const test = z.object({
  id: z.string(),
  variant: z.string().nullable(),
  title: z.string(),
  file: z.string(),
  line: count,
  tier: z.enum(TIERS),
  specPoints: z.array(z.string()),
  status: z.enum(STATUSES),
  checks: count,
  unreached: z.array(count),
  touchedSdk: z.boolean(),
  ignoredOptions: z.array(z.string()).optional(),
  durationMs: z.number(),
  message: z.string().nullable(),
  deviation: deviation.nullable(),
  corrections: z.array(correction).optional(),
  failure: diagnostic.extend({ source: z.array(z.string()), wire: z.array(wireEvent) }).optional(),
  rerun: z.string().optional(),
  retiredClauses: z.array(z.object({ id: z.string(), text: z.string() })).optional(),
  source: z.string().optional(),
  trace: z.array(traceEvent).optional(),
});
const share = z.object({ covered: count, total: count });
const coverageTotals = z.object({ lines: share, branches: share });
const coverage = coverageTotals.extend({
  report: z.string().optional(),
  notices: z.array(z.string()).optional(),
  files: z.array(coverageTotals.extend({ path: z.string() })),
});
const schema = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  sdk: z.object({
    adapter: z.string(),
    version: z.string(),
    name: z.string().optional(),
    path: z.string().optional(),
    bundled: z.literal(true).optional(),
  }),
  startedAt: z.iso.datetime({ offset: true }).optional(),
  durationMs: z.number().optional(),
  seed: z.number(),
  asWritten: z.literal(true).optional(),
  sandbox: z.string(),
  realTime: z.boolean().optional(),
  clockSkew: z.number().optional(),
  shard: z
    .object({ index: count.min(1), count: count.min(1), selected: count, digest: z.string() })
    .refine((shard) => shard.index <= shard.count, 'its index is above its count')
    .optional(),
  partial: z.literal(true).optional(),
  bailed: z.literal(true).optional(),
  coverage: coverage.optional(),
  backendError: z.string().optional(),
  problems: z.array(diagnostic.extend({ severity: z.enum(['error', 'warning']) })).optional(),
  tests: z.array(test),
}) satisfies z.ZodType<Results>;

/** The files that these paths, folders and globs name. Not every shell expands a glob. */
export function findResults(paths: readonly string[], cwd: string): string[] {
  return paths.flatMap((path) => {
    const absolute = resolve(cwd, path);
    const pattern = path.split(sep).join('/');
    const exists = existsSync(absolute);
    if (exists ? !statSync(absolute).isDirectory() : !glob.isDynamicPattern(pattern)) return path;
    const found = exists
      ? glob.sync('**/results.json', { cwd: absolute }).map((file) => join(path, file))
      : glob.sync(pattern, { cwd });
    if (found.length === 0) throw new UsageError(`there is no results file in ${path}`);
    return found.sort();
  });
}

/** Reads a results.json. Fields that this version does not know are kept as they are. */
export function readResults(path: string, cwd: string): Results {
  const text = readText(resolve(cwd, path), { maxBytes: MAX_BYTES });
  const refuse = (cause: string): UsageError => new UsageError(printable(`${path} ${cause}`));
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (text.trim() === '') throw refuse('is empty; the run that writes it may not have ended');
    const end = `line ${text.trimEnd().split('\n').length}`;
    throw refuse(
      `is cut short or is not valid JSON (it ends at ${end}): ${(error as Error).message}`,
    );
  }

  const version = (data as Partial<Record<string, unknown>> | null)?.schemaVersion;
  if (typeof version === 'number' && version > SCHEMA_VERSION) {
    const known = `this uts-runner reads version ${SCHEMA_VERSION}`;
    throw refuse(`has the newer schemaVersion ${version}, but ${known}; upgrade uts-runner`);
  }
  const fault = schema.safeParse(data).error?.issues[0];
  if (fault) {
    const field = z.core.toDotPath(fault.path) || 'the top level';
    throw refuse(
      `is not a results file: at ${field}, ${fault.message.replace('Invalid input: ', '')}`,
    );
  }
  return data as Results;
}

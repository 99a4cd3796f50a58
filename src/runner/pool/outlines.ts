import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Outline, SpecStore } from '../../spec/store.js';
import type { Pool } from './pool.js';
import type { Thread } from './thread.js';

/** The files' outlines, in their order: from the cache, or else from workers, the largest first. */
export async function readOutlines(
  files: string[],
  { store, pool, jobs, cwd }: { store: SpecStore; pool: Pool; jobs: number; cwd: string },
): Promise<Outline[]> {
  const outlines = new Map(files.map((file) => [file, store.cachedOutline(file)]));
  const sizeOf = (file: string): number =>
    statSync(resolve(cwd, file), { throwIfNoEntry: false })?.size ?? 0;
  const missing = files
    .filter((file) => !outlines.get(file))
    .map((file) => ({ file, size: sizeOf(file) }))
    .sort((a, b) => b.size - a.size);
  await Promise.all(
    missing.map(async ({ file }) => {
      outlines.set(file, await pool.use(file, jobs, (thread) => askOutline(thread, file)));
    }),
  );
  return [...outlines.values()] as Outline[];
}

async function askOutline(thread: Thread, file: string): Promise<Outline> {
  let outline: Outline | undefined;
  await thread.ask({ type: 'outline', file }, (reply) => {
    if (reply.type === 'outline') outline = reply.outline;
    return outline !== undefined;
  });
  const message = `cannot read the file: ${thread.causeOfDeath}`;
  return outline ?? { file, tests: [], problems: [{ file, span: [1, 1, 1, 1], message }] };
}

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Erratum } from './erratum.js';

/** The errata in force. */
export interface Errata {
  all(): Erratum[];
  /** Changes with their content, so that it can key a cache. */
  digest: string;
  /** Those from the user's files. */
  own: Erratum[];
  malformed: Diagnostic[];
}

/** The errata in `files`, then those that ship. One of the user's replaces ours for the same test. */
export async function loadErrata(files: readonly string[], cwd: string): Promise<Errata> {
  const own: Erratum[] = [];
  const malformed: Diagnostic[] = [];
  for (const file of files) {
    const read = (await import('./read.js')).readErrata(file, cwd);
    own.push(...read.errata);
    malformed.push(...read.malformed);
  }
  // The build compiles errata/*.yaml into this file, beside the bundle.
  const shipped = readFileSync(new URL('./errata.json', import.meta.url), 'utf8');
  const digest = createHash('sha1').update(shipped).update(JSON.stringify(own)).digest('hex');
  const isReplaced = (ours: Erratum): boolean =>
    'id' in ours &&
    own.some((theirs) => 'id' in theirs && theirs.id === ours.id && theirs.hash === ours.hash);
  let all: Erratum[] | undefined;
  const parse = () => [
    ...own,
    ...(JSON.parse(shipped) as Erratum[]).filter((each) => !isReplaced(each)),
  ];
  return { all: () => (all ??= parse()), digest, own, malformed };
}

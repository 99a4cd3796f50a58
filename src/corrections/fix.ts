import { resolve, sep } from 'node:path';
import { encodeText } from '../diagnostics/encodings.js';
import { didYouMean } from '../diagnostics/nearest.js';
import { readEncoded, withPlainLineEnds } from '../diagnostics/read-text.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { writeFileWhole } from '../diagnostics/write-file.js';
import { discover } from '../spec/discover.js';
import { requireInBounds } from '../spec/repository.js';
import { ERRATUM } from './correction.js';
import { loadErrata } from './errata/load.js';
import type { FixOptions, FixResult } from './fix-types.js';
import { applyKeepingLineEnds } from './line-ends.js';

/** Writes the corrections that `run` applies in memory into the spec files, or gives them as a patch. */
export async function fix(options: FixOptions): Promise<FixResult> {
  const [{ revise }, { RULES }, { patchOf }] = await Promise.all([
    import('./revise.js'),
    import('./rules/index.js'),
    import('./patch.js'),
  ]);
  const { paths, rule: only, diff, cwd = process.cwd() } = options;
  requireKnown(only ?? [], [ERRATUM, ...RULES.map(({ name }) => name)]);
  const errata = await loadErrata(options.errata ?? [], cwd);
  const found = discover(paths, cwd);
  const atLine = found.find(({ lines }) => lines);
  if (atLine) throw new UsageError(`fix takes whole files: name ${atLine.file} without a line`);

  const files: FixResult['files'] = [];
  const patches: Buffer[] = [];
  const problems: FixResult['problems'] = errata.malformed.map((each) => ({
    ...each,
    severity: 'warning',
  }));
  for (const { file } of found) {
    const path = resolve(cwd, file);
    try {
      requireInBounds(path, cwd);
      const before = readEncoded(path);
      const settings = { path: path.split(sep).join('/'), errata: errata.all(), only };
      const { passes, corrections, rejections } = revise(withPlainLineEnds(before.text), settings);
      for (const { span, message, notes } of rejections) {
        problems.push({ severity: 'warning', file, span, message, notes });
      }
      if (passes.length === 0) continue;
      const bytes = encodeText({
        ...before,
        text: passes.reduce(applyKeepingLineEnds, before.text),
      });
      if (!bytes) {
        throw new UsageError(
          `its corrections cannot be written in ${before.encoding}; save the file as UTF-8`,
        );
      }
      if (diff) patches.push(patchOf(path, cwd, encodeText(before)!, bytes));
      else writeFileWhole(path, bytes);
      files.push({
        file,
        corrections: corrections.map(({ name, span: [line] }) => ({ name, line })),
      });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      problems.push({ severity: 'error', file, span: [1, 1, 1, 1], message: error.message });
    }
  }
  return { files, patch: Buffer.concat(patches), problems };
}

function requireKnown(names: string[], known: string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, known) || `; the rules are ${known.join(', ')}`;
  throw new UsageError(`there is no rule "${unknown}"${hint}`);
}

import { resolve, sep } from 'node:path';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import type { Program } from '../language/ast.js';
import { ParseCache } from '../spec/cache.js';
import type { CompiledTest, TestInfo } from '../spec/model.js';
import { SpecStore } from '../spec/store.js';
import { CorrectedFile } from './corrected-file.js';
import type { Correction, Revision } from './correction.js';
import type { Errata } from './errata/load.js';

type Test = Pick<TestInfo, 'file' | 'line'>;

/**
 * Spec files as a run sees them. The store's outlines and lines are the user's; the code that it
 * compiles is corrected, and so are the positions in that code.
 */
export class CorrectedSpecs {
  readonly store: SpecStore;
  readonly corrects: boolean;
  private readonly files = new Map<string, CorrectedFile>();
  private readonly rejections = new Map<string, Revision['rejections']>();
  private readonly cache: ParseCache | null;
  private readonly cwd: string;

  /** With no `errata`, not even an empty set, the specs stay as written. */
  constructor({ cwd, cache }: { cwd: string; cache: boolean }, errata: Errata | null) {
    this.cwd = cwd;
    this.corrects = errata !== null;
    this.cache = cache ? ParseCache.open(cwd) : null;
    const revise = errata && ((file: string, text: string) => this.correct(file, text, errata));
    this.store = new SpecStore({ cwd, cache, ...(revise && { revise }) });
  }

  /** The lines that the positions in compiled code refer to. */
  runningLines(file: string): string[] {
    return this.files.get(file)?.lines ?? this.store.lines(file);
  }

  /** A position in compiled code, as a position in the user's file. */
  asWritten<Placed extends Location>(placed: Placed): Placed {
    const span = this.files.get(placed.file)?.writtenSpan(placed.span);
    return span ? { ...placed, span } : placed;
  }

  /** The corrections in the code that a test runs: its own, shared set-up and helpers. */
  correctionsOf(test: Test, { scenarios }: CompiledTest): (Correction & { file: string })[] {
    const programs = scenarios.flatMap(({ setup, body, teardown }) => [
      ...setup,
      ...body,
      ...teardown,
    ]);
    const files = new Set([test.file, ...programs.map(({ file }) => file)]);
    return [...files].flatMap((file) =>
      (this.files.get(file)?.revision.corrections ?? [])
        .filter(
          (correction) =>
            (file === test.file && correction.testLine === test.line) ||
            programs.some((program) => program.file === file && touches(correction, program)),
        )
        .map((correction) => ({ ...correction, file })),
    );
  }

  /** The errata that are not applied to a compiled test, or to the code that tests share. */
  rejectedErrata(test: Test): Diagnostic[] {
    return [...this.rejections].flatMap(([file, rejections]) =>
      rejections
        .filter(({ testLine }) => !testLine || (file === test.file && testLine === test.line))
        .map(({ span, message, notes }) => ({ file, span, message, notes })),
    );
  }

  private async correct(file: string, text: string, errata: Errata): Promise<string> {
    const path = resolve(this.cwd, file).split(sep).join('/');
    const key = this.cache ? ParseCache.keyOf(`${errata.digest} ${path}\n${text}`, false) : '';
    let revision = this.cache?.read<Revision>(key, 'revision');
    if (!revision) {
      revision = (await import('./revise.js')).revise(text, { path, errata: errata.all() });
      this.cache?.write(key, 'revision', revision);
    }
    if (revision.passes.length + revision.rejections.length === 0) return text;
    const corrected = new CorrectedFile(text, revision);
    this.files.set(file, corrected);
    if (revision.rejections.length > 0) this.rejections.set(file, revision.rejections);
    return corrected.text;
  }
}

function touches({ correctedLines }: Correction, { statements }: Program): boolean {
  const [first, last] = [statements[0]?.at[0] ?? 0, statements.at(-1)?.at[2] ?? 0];
  return correctedLines.some(([from, to]) => from <= last && first <= to);
}

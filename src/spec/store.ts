import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ParseCache } from './cache.js';
import { compileTest, type Surroundings } from './compile.js';
import { offeredBy, sourcesOfDefinitions } from './definitions.js';
import type { Definition, Layout } from './layout.js';
import type { CompiledTest } from './model.js';
import type { Outline } from './outline.js';
import { displayPath } from './paths.js';
import { isInHelpers, readFixture, repositoryOf, resolveReference } from './repository.js';
import { SpecFile, type TextSources } from './spec-file.js';

export type { Outline };

interface StoreOptions extends TextSources {
  cwd: string;
  cache: boolean;
}

/** Reads spec files. It reads each once, so to see a file's changes, `forget` it or make a new store. */
export class SpecStore {
  private readonly cwd: string;
  private readonly cache: ParseCache | null;
  private readonly sources: TextSources;
  private readonly files = new Map<string, SpecFile>();
  private readonly helpersByFolder = new Map<string, string[]>();
  private readonly fixtures = new Map<string, string>();
  private readonly surroundings: Surroundings = {
    helpers: ({ file }) => this.helpers(file).map((helper) => this.open(helper)),
    find: ({ file }, path) => {
      const found = this.find(file, path);
      return found === null ? null : this.open(found);
    },
  };

  constructor({ cwd, cache, ...sources }: StoreOptions) {
    this.cwd = cwd;
    this.sources = sources;
    this.cache = cache ? ParseCache.open(cwd) : null;
  }

  /** The outline, if it can be had without parsing Markdown. */
  cachedOutline(file: string): Outline | null {
    return this.open(file).cachedOutline();
  }

  outline(file: string): Promise<Outline> {
    return this.open(file).outline();
  }

  /** `index` is into the outline's tests. The programs are shared: do not change them. */
  async compile(file: string, index: number): Promise<CompiledTest> {
    const source = this.open(file);
    const { tests, variants } = await source.layout();
    const test = tests[Math.floor(index / Math.max(variants.length, 1))];
    if (test) return compileTest(source, test, this.surroundings);
    const message = 'the file changed during the run, and no longer has this test';
    return { scenarios: [], errors: [{ file, span: [1, 1, 1, 1], message }] };
  }

  /** All that the reader found in the file, for `check`. */
  layout(file: string): Promise<Layout> {
    return this.open(file).layout();
  }

  /** The syntax errors in the functions and constants that the file offers, used or not. */
  async definitionErrors(file: string): Promise<Diagnostic[]> {
    const source = this.open(file);
    const layout = await source.layout();
    const isHelper = isInHelpers(resolve(this.cwd, file));
    const offered = isHelper || layout.tests.length > 0 ? offeredBy(layout, isHelper).values() : [];
    const errors: Diagnostic[] = [];
    for (const { code } of offered) await source.parse(code, errors);
    return errors;
  }

  /** The functions and constants that the file's tests may use, each with the file that has it. */
  async definitions(file: string): Promise<Map<string, Definition & { file: string }>> {
    const source = this.open(file);
    const sources = await sourcesOfDefinitions(source, this.surroundings.helpers(source));
    return new Map(
      sources
        .toReversed()
        .flatMap(({ source: { file }, index }) =>
          [...index].map(([name, definition]) => [name, { ...definition, file }] as const),
        ),
    );
  }

  /** Has these files read again, and the helpers looked for again. */
  forget(files: readonly string[]): void {
    for (const file of files) this.files.delete(file);
    this.helpersByFolder.clear();
  }

  /** The text of a fixture that the spec in `file` loads. */
  fixture(file: string, path: string): string {
    const key = `${dirname(file)}\n${path}`;
    let text = this.fixtures.get(key);
    if (text === undefined) this.fixtures.set(key, (text = readFixture(file, path, this.cwd)));
    return text;
  }

  /** Frees most of the memory that the file takes. */
  dropCode(file: string): void {
    this.files.get(file)?.dropCode();
  }

  notices(file: string): Diagnostic[] {
    return this.open(file).notices;
  }

  lines(file: string): string[] {
    return this.open(file).lines();
  }

  /** The other files whose content this file's tests may run. */
  async dependencies(file: string): Promise<string[]> {
    const { tests } = await this.layout(file);
    const delegated = tests.flatMap(
      ({ delegation }) => (delegation && this.find(file, delegation.path.text)) ?? [],
    );
    const all = [...delegated, ...[file, ...delegated].flatMap((each) => this.helpers(each))];
    return [...new Set(all)].filter((each) => each !== file);
  }

  private open(file: string): SpecFile {
    let source = this.files.get(file);
    if (!source)
      this.files.set(file, (source = new SpecFile(file, this.cwd, this.cache, this.sources)));
    return source;
  }

  private helpers(file: string): string[] {
    let helpers = this.helpersByFolder.get(dirname(file));
    if (!helpers) {
      helpers = repositoryOf(file, this.cwd).helpers;
      this.helpersByFolder.set(dirname(file), helpers);
    }
    return helpers;
  }

  private find(file: string, path: string): string | null {
    try {
      const found = resolveReference(file, path, this.cwd);
      return found && displayPath(found, this.cwd);
    } catch {
      return null;
    }
  }
}

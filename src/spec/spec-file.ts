import { resolve, sep } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { readEncoded, UnreadableFile, withPlainLineEnds } from '../diagnostics/read-text.js';
import { ParseCache } from './cache.js';
import { emptyLayout, type Layout, type Snippet } from './layout.js';
import { isGuide, outlineOf, summarise, type Outline, type Summary } from './outline.js';
import type { Parsed, ParsedBlock } from './parsed.js';
import { requireInBounds } from './repository.js';

export type Reviser = (file: string, text: string) => Promise<string>;

/** Where a file's text comes from, if not just from the disk. */
export interface TextSources {
  /** An editor's text of the file, if it has one. */
  unsaved?: (file: string) => string | undefined;
  /** Gives the text whose code runs. Outlines and lines stay those of the file itself. */
  revise?: Reviser;
}

interface CodeEntry {
  layout: Layout;
  parsed: Record<string, Parsed>;
}

/** One file, read once. Each stage is worked out when first needed, or comes from the cache. */
export class SpecFile {
  /** Warnings about the file as a whole. */
  readonly notices: Diagnostic[] = [];
  private readonly text: string = '';
  private readonly path: string;
  private readonly guide: boolean;
  private readonly key: string = '';
  private split: string[] | null = null;
  private summary: Summary | null = null;
  private knownOutline: Outline | null = null;
  private code: Promise<CodeEntry> | null = null;

  constructor(
    readonly file: string,
    cwd: string,
    private readonly cache: ParseCache | null,
    private readonly sources: TextSources = {},
  ) {
    this.path = resolve(cwd, file).split(sep).join('/');
    this.guide = isGuide(this.path);
    try {
      requireInBounds(this.path, cwd);
      const unsaved = sources.unsaved?.(file);
      const { text, encoding } =
        unsaved === undefined ? readEncoded(this.path) : { text: unsaved, encoding: null };
      this.text = withPlainLineEnds(text);
      if (encoding === 'windows-1252') this.notices.push(legacyEncodingNotice(file, this.text));
      if (cache) this.key = ParseCache.keyOf(this.text, this.guide);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      const { line, reason } = error;
      const message = `cannot read ${file}: ${reason}`;
      const layout = emptyLayout([{ span: [line, 1, line, 1], message }]);
      this.summary = summarise(layout);
      this.code = Promise.resolve({ layout, parsed: {} });
    }
  }

  lines(): string[] {
    return (this.split ??= this.text === '' ? [] : this.text.split('\n'));
  }

  cachedOutline(): Outline | null {
    this.summary ??= this.cache?.read<Summary>(this.key, 'outline') ?? null;
    if (this.summary && !this.knownOutline) {
      this.knownOutline = outlineOf(this.summary, this.file, this.path);
      this.knownOutline.problems.push(
        ...this.notices.map((each) => ({ ...each, severity: 'warning' as const })),
      );
    }
    return this.knownOutline;
  }

  async outline(): Promise<Outline> {
    if (!this.cachedOutline()) {
      this.summary = summarise(await this.readLayout(this.text));
      this.cache?.write(this.key, 'outline', this.summary);
    }
    return this.cachedOutline()!;
  }

  /** Frees the syntax trees. They are loaded again if they are needed. */
  dropCode(): void {
    if (this.text !== '') this.code = null;
  }

  async layout(): Promise<Layout> {
    return (await (this.code ??= this.loadCode())).layout;
  }

  /** A snippet of this file's layout as a program. If it has a syntax error, adds it to `errors`. */
  async parse(snippet: Snippet, errors: Diagnostic[]): Promise<ParsedBlock> {
    const { parsed } = await (this.code ??= this.loadCode());
    const result = (parsed[keyOf(snippet)] ??= (await parser())(snippet));
    if (!('error' in result)) return { file: this.file, ...result };
    errors.push({ ...result.error, file: this.file });
    return { file: this.file, statements: [], free: [], defined: [] };
  }

  private async readLayout(text: string): Promise<Layout> {
    return (await import('./read-layout.js')).readLayout(text, { guide: this.guide });
  }

  private async loadCode(): Promise<CodeEntry> {
    const text = (await this.sources.revise?.(this.file, this.text)) ?? this.text;
    const key = this.cache && text !== this.text ? ParseCache.keyOf(text, this.guide) : this.key;
    const cached = this.cache?.read<CodeEntry>(key, 'code');
    if (cached) return cached;
    const entry: CodeEntry = { layout: await this.readLayout(text), parsed: {} };
    if (this.cache) {
      const parse = await parser();
      for (const snippet of snippetsOf(entry.layout)) {
        entry.parsed[keyOf(snippet)] ??= parse(snippet);
      }
      this.cache.write(key, 'code', entry);
    }
    return entry;
  }
}

function legacyEncodingNotice(file: string, text: string): Diagnostic {
  const line = text.slice(0, text.search(/[^\0-\x7f]/)).split('\n').length;
  const message = `${file} is not UTF-8, and was read as Windows-1252; check this line, or save it as UTF-8`;
  return { file, span: [line, 1, line, 1], message };
}

async function parser(): Promise<(snippet: Snippet) => Parsed> {
  return (await import('./parse-memo.js')).parseRemembered;
}

function keyOf({ line, text }: Snippet): string {
  return `${line}+${text.length}`;
}

function snippetsOf({ tests, definitions }: Layout): Snippet[] {
  const own = tests.flatMap(({ parts, table }) => [...parts, ...(table ? [table] : [])]);
  return [...own, ...definitions].map(({ code }) => code).concat(tests.flatMap((t) => t.inherited));
}

import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location as EditorLocation } from 'vscode-languageserver';
import { Checker } from '../checker/checker.js';
import { Features } from '../checker/features.js';
import { fault, type Fault } from '../checker/finding.js';
import type { Revision } from '../corrections/correction.js';
import { loadErrata, type Errata } from '../corrections/errata/load.js';
import { revise } from '../corrections/revise.js';
import type { Location } from '../diagnostics/diagnostic.js';
import { MAX_TEXT_BYTES, readText } from '../diagnostics/read-text.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { whyOutOfBounds } from '../spec/links.js';
import { displayPath } from '../spec/paths.js';
import { rootOf } from '../spec/repository.js';
import { SpecStore } from '../spec/store.js';
import { SpecText } from './spec-text.js';

const PSEUDO_FENCE = /(?:```|~~~) *(?:pseudo|uts\b)/i;

/** The flags of `check` that bear on its findings. */
export interface Settings {
  features?: string[];
  errata?: string[];
}

export interface OpenSpec {
  uri: string;
  version: number;
  /** Relative to the workspace's folder, as findings name it. */
  file: string;
  text: SpecText;
}

/** The specs as the editor has them, over those on the disk. It keeps what has not changed. */
export class Workspace {
  readonly store: SpecStore;
  features: Features;
  private errata: Errata | null = null;
  private readonly open = new Map<string, OpenSpec>();
  /** What each file was when the store read it: an editor's text, or its state on the disk. */
  private readonly specStamps = new Map<string, OpenSpec | string>();
  private readonly otherStamps = new Map<string, string>();

  constructor(
    readonly cwd: string,
    private readonly settings: Settings,
  ) {
    const unsaved = (file: string): string | undefined => {
      this.specStamps.set(file, this.stampOf(file));
      return this.open.get(file)?.text.text;
    };
    // The parse cache is left alone: each keystroke would add an entry to it.
    this.store = new SpecStore({ cwd, cache: false, unsaved });
    this.features = this.newFeatures();
  }

  get specs(): OpenSpec[] {
    return [...this.open.values()];
  }

  spec(uri: string): OpenSpec | undefined {
    return this.open.get(this.fileOf(uri) ?? '');
  }

  update(uri: string, version: number, raw: string): void {
    const file = this.fileOf(uri);
    if (file === null) return;
    this.open.set(file, { uri, version, file, text: new SpecText(raw) });
  }

  close(uri: string): void {
    this.open.delete(this.fileOf(uri) ?? '');
  }

  /** Drops what was read from files that have changed since. Call it before each piece of work. */
  refresh(spec: OpenSpec): void {
    const stale = [...this.specStamps.keys()].filter(
      (file) => this.specStamps.get(file) !== this.stampOf(file),
    );
    for (const file of stale) this.specStamps.delete(file);
    this.store.forget(stale);
    if (this.haveChanged(this.features.filesOf(spec.file))) this.features = this.newFeatures();
    if (this.haveChanged(this.settings.errata ?? [])) this.errata = null;
  }

  /** What `check` finds for this file. Some of it may lie in a helper or a features spec. */
  async check(spec: OpenSpec): Promise<Fault[]> {
    this.refresh(spec);
    const { cwd, store, features } = this;
    const { file } = spec;
    try {
      if (spec.text.text.length > MAX_TEXT_BYTES)
        throw new UsageError('this file is too large to check');
      const checker = new Checker({ cwd, store, features, errata: await this.readErrata() });
      await checker.checkFile({ file, lines: null });
      const faults = checker.distinctFaults();
      // An editor sends every Markdown file, and most are no spec.
      const isSpec = checker.tests > 0 || PSEUDO_FENCE.test(spec.text.text);
      return faults.filter((each) => isSpec || (each.rule === 'idl' && each.file === file));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return [fault('file', { file, span: [1, 1, 1, 1], message: error.message })];
    }
  }

  async revision({ file }: OpenSpec, only?: string[]): Promise<Revision> {
    const errata = (await this.readErrata()).all();
    const path = resolve(this.cwd, file).split(sep).join('/');
    return revise(this.store.lines(file).join('\n'), { path, errata, only });
  }

  /** A place as the editor names it. Null outside the workspace and the repository of `from`. */
  locate({ file, span }: Location, from: OpenSpec): EditorLocation | null {
    const open = this.open.get(displayPath(file, this.cwd));
    if (open) return { uri: open.uri, range: open.text.editorRange(span) };
    const path = resolve(this.cwd, file);
    const roots = [rootOf(from.file, this.cwd), this.cwd];
    if (roots.every((root) => whyOutOfBounds(path, root))) return null;
    try {
      const range = new SpecText(readText(path)).editorRange(span);
      return { uri: pathToFileURL(path).href, range };
    } catch (error) {
      if (error instanceof UsageError) return null;
      throw error;
    }
  }

  /** A buffer that was never saved counts as a file in the workspace's folder. */
  private fileOf(uri: string): string | null {
    if (uri.startsWith('untitled:')) return `${uri.replace(/\W/g, '-')}.md`;
    try {
      return displayPath(fileURLToPath(uri), this.cwd);
    } catch {
      // Another scheme, such as that of an old version in a diff.
      return null;
    }
  }

  private newFeatures(): Features {
    return new Features({ cwd: this.cwd, cache: false, files: this.settings.features });
  }

  private async readErrata(): Promise<Errata> {
    return (this.errata ??= await loadErrata(this.settings.errata ?? [], this.cwd));
  }

  private haveChanged(files: readonly string[]): boolean {
    const changed = files.filter((file) => this.otherStamps.get(file) !== this.stampOnDisk(file));
    for (const file of changed) this.otherStamps.set(file, this.stampOnDisk(file));
    return changed.length > 0;
  }

  private stampOf(file: string): OpenSpec | string {
    return this.open.get(file) ?? this.stampOnDisk(file);
  }

  private stampOnDisk(file: string): string {
    try {
      const { mtimeMs, ctimeMs, size } = statSync(resolve(this.cwd, file));
      return `${mtimeMs} ${ctimeMs} ${size}`;
    } catch {
      return 'missing';
    }
  }
}

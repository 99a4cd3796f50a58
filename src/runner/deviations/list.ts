import { resolve } from 'node:path';
import { didYouMean } from '../../diagnostics/nearest.js';
import { readText } from '../../diagnostics/read-text.js';
import { YamlFile } from '../../diagnostics/yaml-file.js';
import { DEVIATION_KINDS, type Deviation, type Problem } from '../../results/results.js';
import { discover } from '../../spec/discover.js';
import { TIERS, type TestInfo } from '../../spec/model.js';
import { repositoryOf } from '../../spec/repository.js';
import type { SelectOptions } from '../options.js';
import { filterOf, type Selection } from '../select.js';

export interface Entry extends Deviation {
  id: string;
  /** Limits the entry to one protocol variant. */
  variant?: string;
}

/** The tests that are expected not to pass, and why. */
export class DeviationList {
  private readonly byId = new Map<string, Entry[]>();

  private constructor(
    readonly file: YamlFile,
    readonly entries: Entry[],
    private readonly cwd: string,
  ) {
    entries.forEach((entry, index) => {
      const siblings = this.byId.get(entry.id) ?? [];
      if (siblings.some(({ variant }) => !variant || !entry.variant || variant === entry.variant)) {
        throw file.error([index], `${entry.id} is listed twice`);
      }
      this.byId.set(entry.id, [...siblings, entry]);
    });
  }

  static read(path: string, cwd: string): DeviationList {
    const file = new YamlFile(path, cwd);
    const data = file.data() ?? [];
    if (!Array.isArray(data))
      throw file.error([], 'expected a list of entries with id, kind and reason');
    return new DeviationList(
      file,
      data.map((item, index) => checkEntry(item, index, file)),
      cwd,
    );
  }

  find({ id, variant }: Pick<TestInfo, 'id' | 'variant'>): Deviation | null {
    const entry = this.byId.get(id)?.find((listed) => (listed.variant ?? variant) === variant);
    return entry ? { kind: entry.kind, reason: entry.reason } : null;
  }

  /** Warnings for the entries that name no test, although this run would have selected it. */
  orphans(selection: Selection, options: SelectOptions): Problem[] {
    const ids = selection.known.map(({ id }) => id);
    return this.orphanEntries(selection, options).map((entry) => {
      const line = this.file.lineOf([this.entries.indexOf(entry)]);
      const message = `the deviation ${entry.id} names no test${didYouMean(entry.id, ids)}`;
      return { severity: 'warning', file: this.file.name, span: [line, 1, line, 1], message };
    });
  }

  orphanEntries({ known, files }: Selection, options: SelectOptions): Entry[] {
    const ids = new Set(known.map(({ id }) => id));
    const passesFilters = filterOf(options);
    const unknown = this.entries.filter(({ id }) => {
      const parts = id.split('/');
      const tier = TIERS.find((name) => parts.includes(name)) ?? 'unit';
      return !ids.has(id) && passesFilters({ id, tier, specPoints: parts });
    });
    if (unknown.length === 0 || options.paths.some((path) => /:\d+$/.test(path))) return [];

    const roots = new Set(files.map((file) => repositoryOf(file, this.cwd).root));
    const others = discover([...roots], this.cwd).filter(({ file }) => !files.includes(file));
    const texts = others.map(({ file }) => textOrNothing(resolve(this.cwd, file)));
    if (!texts.some((text) => /Test ID/i.test(text))) return unknown;
    // Only part of the repository was named. An ID that stands nowhere has no file to go by, so it
    // counts as inside the selection if a test of the same category and spec point is.
    const family = (id: string): string => id.slice(0, id.lastIndexOf('/'));
    const families = new Set([...ids].map(family));
    return unknown.filter(
      ({ id }) => families.has(family(id)) && !texts.some((text) => text.includes(id)),
    );
  }
}

function textOrNothing(path: string): string {
  try {
    return readText(path);
  } catch {
    return '';
  }
}

function checkEntry(item: unknown, index: number, file: YamlFile): Entry {
  const fields = (typeof item === 'object' ? (item ?? {}) : {}) as Record<string, unknown>;
  const text = (name: string): string => {
    const value = fields[name];
    if (typeof value === 'string' && value.trim() !== '') return value.trim();
    throw file.error([index, name], `an entry needs "${name}", as text`);
  };
  const id = text('id');
  const kind = DEVIATION_KINDS.find((name) => name === text('kind'));
  if (!kind) {
    throw file.error(
      [index, 'kind'],
      `kind is "${text('kind')}"; expected ${DEVIATION_KINDS.join(', ')}`,
    );
  }
  return {
    id,
    kind,
    reason: text('reason'),
    ...(fields.variant ? { variant: text('variant') } : {}),
  };
}

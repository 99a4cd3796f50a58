import { didYouMean } from '../../diagnostics/nearest.js';
import { YamlFile } from '../../diagnostics/yaml-file.js';
import { DEVIATION_KINDS, type Deviation, type Pin, type Problem } from '../../results/results.js';
import type { TestInfo } from '../../spec/model.js';
import type { SelectOptions } from '../options.js';
import { withUnknownId } from '../orphans.js';
import type { Selection } from '../select.js';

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
    if (!entry) return null;
    const pins = entry.pins?.filter((pin) => (pin.variant ?? variant) === variant);
    return { kind: entry.kind, reason: entry.reason, ...(pins && { pins }) };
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

  orphanEntries(selection: Selection, options: SelectOptions): Entry[] {
    return withUnknownId(this.entries, selection, { ...options, cwd: this.cwd });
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
    ...(fields.pins == null ? {} : { pins: checkPins(fields.pins, [index, 'pins'], file) }),
  };
}

const PIN_FIELDS: Record<string, string> = {
  ...{ check: 'string', got: 'string', case: 'string', variant: 'string' },
  ...{ nth: 'number', times: 'number' },
};

function checkPins(pins: unknown, path: PropertyKey[], file: YamlFile): Pin[] {
  if (!Array.isArray(pins))
    throw file.error(path, 'expected a list of pins, each with check and got');
  return pins.map((item, index) => {
    const pin = Object(item) as Record<string, unknown>;
    for (const name of new Set(['check', 'got', ...Object.keys(pin)])) {
      const wanted = Object.hasOwn(PIN_FIELDS, name) ? PIN_FIELDS[name] : undefined;
      if (typeof pin[name] === wanted) continue;
      const cause = wanted
        ? `a pin needs "${name}", as ${wanted === 'string' ? 'text' : 'a number'}`
        : `a pin has no field "${name}"${didYouMean(name, Object.keys(PIN_FIELDS))}`;
      throw file.error([...path, index, name], cause);
    }
    return item as Pin;
  });
}

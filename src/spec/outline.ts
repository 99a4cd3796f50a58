import { posix } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Layout, Problem } from './layout.js';
import { TIERS, type TestInfo, type Tier } from './model.js';

/** A problem is an error unless it says otherwise. */
type Severity = { severity?: 'warning' };

/** A file's tests, one for each variant, in source order. */
export interface Outline {
  file: string;
  tests: (TestInfo & { endLine: number })[];
  /** Faults that belong to no one test, such as a file that cannot be read. */
  problems: (Diagnostic & Severity)[];
}

/** The little of a layout that selecting tests needs. */
export interface Summary {
  tests: { id: string | null; title: string; line: number; endLine: number; points: string[] }[];
  variants: string[];
  testType: string;
  problems: (Problem & Severity)[];
}

/** Files that explain the specs or serve them. `path` is absolute, with forward slashes. */
export function isGuide(path: string): boolean {
  // Only inside uts/ is every folder under docs/ known to be a guide's, and not a project's own.
  const inSpecs = /^.*\/uts(\/.*)$/.exec(path)?.[1] ?? '';
  if (/\/(?:docs|skills)\//.test(inSpecs)) return true;
  return /\/(?:(?:docs|helpers|skills)\/[^/]+|(?:readme|skill)\.\w+)$/i.test(path);
}

export function summarise({ tests, variants, testType, problems, unnamedTests }: Layout): Summary {
  const brief = tests.map(({ id, title, line, endLine, specPoints }) => {
    return { id: id?.text ?? null, title, line, endLine, points: specPoints.map((p) => p.text) };
  });
  const warnings = unnamedTests.map((stray) => ({ ...stray, severity: 'warning' as const }));
  return { tests: brief, variants, testType, problems: [...problems, ...warnings] };
}

export function outlineOf(summary: Summary, file: string, path: string): Outline {
  const place = placeOf(path);
  const variants = summary.variants.length > 0 ? summary.variants : [null];
  const generated = new Map<string, number>();
  const generateId = (title: string) => {
    const id = `${place}/${slug(title)}`;
    generated.set(id, (generated.get(id) ?? 0) + 1);
    return generated.get(id)! > 1 ? `${id}-${generated.get(id)}` : id;
  };
  const tests = summary.tests.flatMap(({ id: written, title, line, endLine, points }) => {
    const id = written ?? generateId(title);
    const tier = tierOf(written, place, summary.testType);
    return variants.map((variant) => {
      return { id, variant, title, file, line, tier, specPoints: points, endLine };
    });
  });
  return { file, tests, problems: summary.problems.map((problem) => ({ ...problem, file })) };
}

/** `rest/unit/encoding/interop`: the same wherever the specs are, and wherever they are run from. */
function placeOf(path: string): string {
  const names = path
    .replace(/\.\w+$/, '')
    .split('/')
    .slice(-6);
  const tier = names.slice(0, -1).findLastIndex((name) => /^(unit|integration)$/.test(name));
  return tier < 0 ? posix.basename(names.at(-1)!) : names.slice(Math.max(tier - 1, 0)).join('/');
}

function slug(title: string): string {
  return title.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'test';
}

function tierOf(id: string | null, place: string, testType: string): Tier {
  const folders = place.split('/').slice(0, -1);
  const named = TIERS.find((tier) => tier === id?.split('/')[1]);
  if (named) return named;
  const type = /^\W*(\w+)/.exec(testType)?.[1]?.toLowerCase();
  if (folders.includes('unit') || type === 'unit') return 'unit';
  if (folders.includes('proxy') || /\bproxy\b/i.test(testType)) return 'proxy';
  return folders.includes('integration') || type === 'integration' ? 'integration' : 'unit';
}

import { distance } from 'fastest-levenshtein';

/** The candidates closest to `name`, best first. Far ones are left out unless `always` is set. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  { count = 1, always = false } = {},
): string[] {
  const wanted = name.toLowerCase();
  const reach = always ? Infinity : Math.max(2, Math.floor(name.length / 3));
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, gap: distance(wanted, candidate.toLowerCase()) }))
    .filter(({ gap }) => gap <= reach)
    .sort((a, b) => a.gap - b.gap)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** `; did you mean x?`, or nothing when no candidate is close. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const [best] = nearest(name, candidates);
  return best === undefined ? '' : `; did you mean ${best}?`;
}

/**
 * Whether `written` is `name` with one letter wrong, missing or added, or two swapped. Short names,
 * plurals and names that differ in a digit or a last letter are often meant to differ.
 */
export function isSlipOf(written: string, name: string): boolean {
  const stem = (text: string) => text.replace(/\d+|s$|_.$|[A-Z]$/g, '');
  if (name.length < 4 || Math.abs(written.length - name.length) > 1) return false;
  if (stem(written) === stem(name)) return false;
  const gap = distance(written, name);
  const sorted = (text: string) => [...text].sort().join('');
  return gap === 1 || (gap === 2 && sorted(written) === sorted(name));
}

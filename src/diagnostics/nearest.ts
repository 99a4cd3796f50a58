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

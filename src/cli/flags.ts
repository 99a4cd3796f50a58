import { InvalidArgumentError, type Command } from 'commander';
import { isClockSkew } from '../../mocks/platform/skew.js';
import { didYouMean } from '../diagnostics/nearest.js';
import { TIERS, type Tier } from '../spec/model.js';

/** The paths and flags that choose tests. */
export function addSelection(command: Command): Command {
  return command
    .argument('[paths...]', 'spec files, folders or globs; FILE:LINE takes the test at that line')
    .option('--spec <points>', 'by spec point, with its sub-points: RTN15,RSC7c', commaList)
    .option('--id <glob>', 'by Test ID; repeatable', repeatable)
    .option('--tier <tiers>', `by tier: ${TIERS.join(',')} (default: all)`, tiers)
    .option('--shard <I/N>', 'take the Ith of N even parts of the selection', shard)
    .option('--no-cache', 'neither read nor write the parse cache');
}

export function repeatable(value: string, earlier: string[] = []): string[] {
  if (value === '') throw new InvalidArgumentError('Expected a value.');
  return [...earlier, value];
}

export function commaList(text: string, earlier: string[] = []): string[] {
  const items = text.split(/[\s,]+/).filter(Boolean);
  if (items.length === 0) throw new InvalidArgumentError('Expected a comma-separated list.');
  return [...earlier, ...items];
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to 999999999.`);
  };
}

export function httpUrl(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('Expected a URL that starts with http:// or https://.');
}

export function sandbox(text: string): string {
  if (text === 'local' || text === 'ably') return text;
  if (text.includes('://')) return httpUrl(text);
  throw new InvalidArgumentError('Expected local, ably or a URL.');
}

const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** `90s` or `-5m`; a bare number is milliseconds. NaN for anything else. */
function milliseconds(text: string): number {
  const [, amount, unit = 'ms'] = /^([+-]?\d+(?:\.\d+)?)(ms|[smhd])?$/.exec(text) ?? [];
  return Math.round(Number(amount) * UNIT_MS[unit as keyof typeof UNIT_MS]);
}

export function timeout(text: string): number {
  const ms = milliseconds(text);
  if (ms > 0 && Number.isSafeInteger(ms)) return ms;
  throw new InvalidArgumentError('Expected a duration above 0, such as 500ms, 30s or 2m.');
}

export function oneOf(names: readonly string[]): (text: string) => string {
  return (text) => {
    if (names.includes(text)) return text;
    throw new InvalidArgumentError(`Expected ${names.join(', ')}${didYouMean(text, names) || '.'}`);
  };
}

export function clockSkew(text: string): number {
  const ms = milliseconds(text);
  if (isClockSkew(ms)) return ms;
  throw new InvalidArgumentError(
    'Expected a duration of at most ten years, such as 90s, -5m or 2h.',
  );
}

export function tiers(text: string, earlier: Tier[] = []): Tier[] {
  return commaList(text, earlier).map((name) => {
    const tier = TIERS.find((known) => known === name.toLowerCase());
    if (tier) return tier;
    throw new InvalidArgumentError(`Expected ${TIERS.join(', ')}${didYouMean(name, TIERS) || '.'}`);
  });
}

function shard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Expected I/N, with I from 1 to N.');
}

import { h, number } from './dom.js';
import type { Row, Standing, View } from './rows.js';

export interface Shares {
  total: number;
  /** Passed or verified, with or without corrections. */
  good: number;
  parts: (View['tones'][number] & { count: number })[];
}

export function sharesOf(view: View, rows: Row[], sdk: number): Shares {
  const parts = view.tones.map((part) => ({
    ...part,
    count: rows.filter(({ standings }) => standings[sdk]?.tone === part.tone).length,
  }));
  return {
    total: parts.reduce((sum, { count }) => sum + count, 0),
    good: parts[0]!.count + parts[1]!.count,
    parts: parts.filter(({ count }) => count > 0),
  };
}

/** Rounded down as in the other formats, so that 100% means all. */
export function percent({ good, total }: Omit<Shares, 'parts'>): string {
  return `${total === 0 ? 0 : Math.floor((1000 * good) / total) / 10}%`;
}

export function bar({ parts }: Shares): HTMLElement {
  const title = parts.map(({ count, label }) => `${number(count)} ${label}`).join(', ');
  return h(
    'span',
    { class: 'bar', role: 'img', 'aria-label': title, title },
    parts.map(({ tone, count }) => h('span', { class: tone, style: `flex-grow:${count}` })),
  );
}

export function badge({ label, tone }: Standing, sdkName?: string): HTMLElement {
  return h(
    'span',
    { class: `badge ${tone ?? 'none'}` },
    sdkName && h('small', {}, `${sdkName} `),
    label,
  );
}

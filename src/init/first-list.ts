import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isMap, isSeq, parseDocument } from 'yaml';
import { run, type RunOptions } from '../api/run.js';
import type { Results } from '../results/results.js';
import { UNTRIAGED } from '../runner/deviations/update.js';

const HEADER = ` The tests that this SDK is expected not to pass, each pinned to its failure.
 Reasons that came with uts-runner are model-labelled, and Ably has not confirmed them.
 After a change to the SDK or the specs: npx uts-runner run --update-deviations`;

/**
 * Runs the specs, and gives a pinned deviation list with which that run exits 0. A test that fails
 * just as it does on the release that we have triaged keeps our reason; any other is untriaged.
 */
export async function firstList(
  options: RunOptions & { adapter: string },
): Promise<{ text: string; results: Results }> {
  const folder = mkdtempSync(join(tmpdir(), 'uts-runner-'));
  try {
    const deviations = join(folder, 'deviations.yaml');
    writeFileSync(deviations, shippedList(options.adapter));
    const otherwise = new Map<string, string | null>();
    const results = await run({
      ...options,
      deviations,
      updateDeviations: true,
      onEvent(event) {
        if (event.type === 'test' && event.result.deviation?.mismatch) {
          otherwise.set(event.result.id, event.result.message);
        }
        options.onEvent?.(event);
      },
    });
    const ran = new Set(results.tests.map(({ id }) => id));
    return { text: tidied(readFileSync(deviations, 'utf8'), ran, otherwise), results };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function shippedList(adapter: string): string {
  if (!/^[\w-]+$/.test(adapter)) return '';
  // The bundle puts this module in dist/.
  const path = fileURLToPath(new URL(`../reports/deviations/${adapter}.yaml`, import.meta.url));
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^#.*\n/gm, '') : '';
}

function tidied(text: string, ran: Set<string>, otherwise: Map<string, string | null>): string {
  const document = parseDocument(text);
  const { contents } = document;
  if (isSeq(contents)) {
    contents.items = contents.items.filter(
      (entry) => isMap(entry) && ran.has(String(entry.get('id'))),
    );
    for (const index of contents.items.keys()) {
      const id = String(document.getIn([index, 'id']));
      if (!otherwise.has(id)) continue;
      document.setIn([index, 'kind'], 'untriaged');
      document.setIn([index, 'reason'], `${UNTRIAGED}${otherwise.get(id)}`);
    }
  }
  document.commentBefore = HEADER;
  return document.toString({ lineWidth: 100 });
}

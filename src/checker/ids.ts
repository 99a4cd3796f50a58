import type { Location } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/nearest.js';
import type { TestLayout } from '../spec/layout.js';
import { TIERS } from '../spec/model.js';
import { fault, type Fault } from './finding.js';

/** Checks Test IDs, and remembers them to find duplicates. */
export class IdChecker {
  private readonly seen = new Map<string, Location>();

  check({ id }: TestLayout, heading: Location): Fault[] {
    if (!id) {
      const message = 'this test has no Test ID, so its name changes with its file and heading';
      return [fault('missing-id', { ...heading, message })];
    }
    const at = { file: heading.file, span: id.span };
    const faults: Fault[] = [];
    const flaw = flawOf(id.text);
    if (flaw) faults.push(fault('malformed-id', { ...at, message: `malformed Test ID: ${flaw}` }));
    const first = this.seen.get(id.text);
    if (first) {
      const message = `${id.text} is already the ID of the test at ${first.file}:${first.span[0]}`;
      faults.push(fault('duplicate-id', { ...at, message }));
    } else {
      this.seen.set(id.text, at);
    }
    return faults;
  }
}

function flawOf(id: string): string | null {
  const fields = id.split('/');
  const [area = '', tier = '', point = '', name = ''] = fields;
  if (fields.length !== 4 || !/^[\w-]+$/.test(area)) return 'expected AREA/TIER/POINT/name-N';
  if (!TIERS.some((known) => known === tier)) {
    return `the tier "${tier}" is not one of ${TIERS.join(', ')}${didYouMean(tier, TIERS)}`;
  }
  if (!/^[A-Z]{2}[A-Za-z\d-]*$/.test(point)) return `"${point}" is not a spec point`;
  return /^[\w.-]+-\d+$/.test(name)
    ? null
    : `expected hyphenated words and a number, not "${name}"`;
}

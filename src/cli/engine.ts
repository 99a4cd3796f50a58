import { setFlagsFromString } from 'node:v8';
import type { RunEvent } from '../results/results.js';

/** Below this range nothing gets hot; above it, optimised code has time to repay its cost. */
const TESTS = { least: 100, most: 5_000 };

/**
 * Rests V8's optimising compiler while the tests run. Each test runs little code, and that briefly,
 * so the compiler would only take cores from the workers. V8 checks cached code against its flags,
 * which is why they change only once the SDK has loaded, and change back.
 */
export function tuneEngine(event: RunEvent): void {
  if (event.type === 'end') setFlagsFromString('--opt');
  if (event.type === 'start' && event.total >= TESTS.least && event.total <= TESTS.most) {
    setFlagsFromString('--no-opt');
  }
  // Under a worker's high limit, V8 would let the heap grow fourfold between collections.
  if (event.type === 'start') setFlagsFromString('--heap-growing-percent=30');
}

// A bundle with one fault in it, or with a probe for every fault.
import MagicString from 'magic-string';
import type { Fault } from './sites.js';

/** The key of the workers' environment data that holds a `Probes`. */
export const PROBES = 'uts-runner fault probes';

/** A byte of shared memory for each fault, set when that fault would have made a difference. */
export interface Probes {
  /** While a bundle loads. */
  loading: Uint8Array;
  testing: Uint8Array;
}

/** A forced condition is still evaluated, so forcing the value that it has changes nothing. */
export function withFault(code: string, { change, start, end }: Fault): string {
  const forced = `(${code.slice(start, end)}), ${change === 'force true'}`;
  return code.slice(0, start) + (change === 'drop' ? ';' : forced) + code.slice(end);
}

/** A fault's probe is the byte at its index in `faults`, which may hold other bundles' too. */
export function withProbes(code: string, bundle: string, faults: Fault[]): string {
  const probed = new MagicString(code);
  for (const [index, { change, start, end, ...fault }] of faults.entries()) {
    if (fault.bundle !== bundle) continue;
    const mark = `__probes[${index}] = 1`;
    const [before, after] = {
      drop: [`{ ${mark}; `, ' }'],
      'force true': ['(', `) || (${mark}, false)`],
      'force false': ['(', `) && (${mark}, true)`],
    }[change] as [string, string];
    probed.appendRight(start, before).prependLeft(end, after);
  }
  const shared = `require('node:worker_threads').getEnvironmentData('${PROBES}')`;
  return `let __probes = ${shared}.loading; ${probed.toString()}\n;__probes = ${shared}.testing;`;
}

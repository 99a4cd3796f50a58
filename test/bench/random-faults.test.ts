import { compileFunction } from 'node:vm';
import { TraceMap } from '@jridgewell/trace-mapping';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { withFault, withProbes } from '../../bench/random-faults/rewrite.js';
import { faultsIn } from '../../bench/random-faults/sites.js';

const SOURCE = `const logger = { logAction() {} };
exports.walk = (n: number) => {
  const seen: number[] = [];
  if (n > 9) logger.logAction();
  for (let i = 0; i < 3; i++) {
    if (seen.push(i) === n) continue;
    else if (i > n) break;
    seen.push(-i);
  }
  return seen;
};
`;
const options = { loader: 'ts', sourcemap: true } as const;
const { code, map } = transformSync(SOURCE, { ...options, sourcefile: '../src/walk.ts' });
const faults = faultsIn('a.js', code, new TraceMap(map));

function walk(bundle: string, n: number) {
  const probes = { loading: new Uint8Array(faults.length), testing: new Uint8Array(faults.length) };
  const exports = {} as { walk?: (n: number) => number[] };
  compileFunction(bundle, ['exports', 'require'])(exports, () => ({
    getEnvironmentData: () => probes,
  }));
  return { seen: exports.walk?.(n), ...probes };
}

test('faults are found by source line, but not in log calls or libraries', () => {
  expect(faults.map(({ line, change }) => `${line} ${change}`)).toEqual([
    ...['2 drop', '6 force true', '6 force false', '6 drop'],
    ...['7 force true', '7 force false', '7 drop', '8 drop', '10 drop'],
  ]);
  const library = transformSync(SOURCE, { ...options, sourcefile: '../node_modules/a/src/a.ts' });
  expect(faultsIn('a.js', library.code, new TraceMap(library.map))).toEqual([]);
});

test.each([-1, 0, 1, 3, 5])('a fault changes walk(%i) only if its probe is set', (n) => {
  const clean = walk(code, n).seen;
  const { seen, loading, testing } = walk(withProbes(code, 'a.js', faults), n);
  expect(seen).toEqual(clean);
  expect([...loading]).toEqual(faults.map(({ line }) => Number(line === 2)));
  const changes = faults.map((fault) => `${walk(withFault(code, fault), n).seen}` !== `${clean}`);
  expect(changes).toEqual(faults.map((_, at) => Boolean(loading[at] || testing[at])));
});

import { quoteForShell } from '../diagnostics/shell.js';
import type { TestInfo } from '../spec/model.js';
import { DEFAULTS, type SessionOptions } from './options.js';

/** The command that runs one test again, as it ran here. */
export function rerunCommand(test: TestInfo, options: SessionOptions): string {
  const { adapter = DEFAULTS.adapter, sandbox = DEFAULTS.sandbox, seed = DEFAULTS.seed } = options;
  const online = test.tier !== 'unit';
  const flags = {
    '--id': test.id,
    '--seed': String(seed),
    '--adapter': adapter !== DEFAULTS.adapter && adapter,
    '--sdk': options.sdk,
    '--python': options.python,
    '--sandbox': online && sandbox !== DEFAULTS.sandbox && sandbox,
    '--proxy-url': online && options.proxyUrl,
    '--clock-skew': online && !!options.clockSkew && `${options.clockSkew}ms`,
    '--timeout': options.timeout !== undefined && `${options.timeout}ms`,
  };
  const given = Object.entries(flags).flatMap(([flag, value]) => (value ? [flag, value] : []));
  for (const errata of options.errata ?? []) given.push('--errata', errata);
  if (online && options.realTime) given.push('--real-time');
  if (options.asWritten) given.push('--as-written');
  const file = test.file.startsWith('-') ? `./${test.file}` : test.file;
  return ['uts-runner', 'run', file, ...given].map((word) => quoteForShell(word)).join(' ');
}

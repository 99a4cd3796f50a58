import { didYouMean } from '../diagnostics/nearest.js';
import { UsageError } from '../diagnostics/usage-error.js';
import type { Reporter, ReporterOptions } from './reporter.js';

export type { Reporter, ReporterOptions };

const FORMATS = {
  pretty: async () => (await import('./pretty.js')).prettyReporter,
  json: async () => (await import('./json.js')).jsonReporter,
  junit: async () => (await import('./junit.js')).junitReporter,
  markdown: async () => (await import('./markdown/reporter.js')).markdownReporter,
  html: async () => (await import('./html/reporter.js')).htmlReporter,
  github: async () => (await import('./github.js')).githubReporter,
};

export type ReporterName = keyof typeof FORMATS;
export const REPORTER_NAMES = Object.keys(FORMATS) as ReporterName[];

/** Loads one format, and returns its listener for the run's events. */
export async function createReporter(name: string, options: ReporterOptions): Promise<Reporter> {
  if (!Object.hasOwn(FORMATS, name)) {
    const known = `the reporters are ${REPORTER_NAMES.join(', ')}`;
    throw new UsageError(`unknown reporter "${name}": ${known}${didYouMean(name, REPORTER_NAMES)}`);
  }
  const create = await FORMATS[name as ReporterName]();
  return create(options);
}

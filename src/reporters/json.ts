import { fileReporter, type Reporter, type ReporterOptions } from './reporter.js';

export function jsonReporter(options: ReporterOptions): Reporter {
  return fileReporter(options, (results) => ({
    'results.json': `${JSON.stringify(results, null, 2)}\n`,
  }));
}

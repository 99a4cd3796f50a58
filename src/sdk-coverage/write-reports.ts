import { mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import libCoverage, { type CoverageMap } from 'istanbul-lib-coverage';
import libReport from 'istanbul-lib-report';
// By their files, as the package's own index finds them in a way that a bundle cannot.
import HtmlReport from 'istanbul-reports/lib/html/index.js';
import LcovReport from 'istanbul-reports/lib/lcovonly/index.js';
import { UsageError } from '../diagnostics/usage-error.js';
import { fileErrorCause, makeFolder, writeFileWhole } from '../diagnostics/write-file.js';

const LCOV = 'lcov.info';
const PAGES = 'lcov-report';

/** Writes lcov.info and the pages into `folder`, each whole or not at all. Gives the first page. */
export function writeReports(
  coverage: CoverageMap,
  texts: Map<string, string | undefined>,
  { folder, cwd }: { folder: string; cwd: string },
): string {
  makeFolder(folder);
  let draft: string | undefined;
  try {
    draft = mkdtempSync(join(folder, `${PAGES}-`));
    const coverageMap = libCoverage.createCoverageMap();
    const sources = new Map<string, string>();
    for (const file of coverage.files()) {
      const path = plainPath(file);
      coverageMap.addFileCoverage({ ...coverage.fileCoverageFor(file).data, path });
      sources.set(path, plainText(texts.get(file) ?? 'The source of this file was not found.'));
    }
    const sourceFinder = (path: string): string => sources.get(path) ?? '';
    const context = libReport.createContext({ dir: draft, coverageMap, sourceFinder });
    new LcovReport({ file: LCOV, projectRoot: cwd }).execute(context);
    new HtmlReport({ subdir: PAGES }).execute(context);
    writeFileWhole(join(folder, LCOV), readFileSync(join(draft, LCOV)));
    rmSync(join(folder, PAGES), { recursive: true, force: true });
    renameSync(join(draft, PAGES), join(folder, PAGES));
    return join(folder, PAGES, 'index.html');
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`cannot write the coverage report in ${folder}: ${fileErrorCause(error)}`);
  } finally {
    if (draft) rmSync(draft, { recursive: true, force: true });
  }
}

/** Istanbul puts a file's name in its pages, and in lcov.info, as it is. */
function plainPath(path: string): string {
  return path.replace(/[<>"\r\n]/g, '_');
}

/** Istanbul marks its own tags with two control characters, and later turns them into `<` and `>`. */
function plainText(text: string): string {
  return text.replaceAll('\u0001', ' ').replaceAll('\u0002', ' ');
}

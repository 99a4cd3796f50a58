import { posix } from 'node:path';
import type { Location } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/nearest.js';
import type { Mention } from '../spec/layout.js';
import { markdownFiles } from '../spec/markdown-files.js';
import { displayPath } from '../spec/paths.js';
import { lacksCommon, readFixture, repositoryOf, resolveReference } from '../spec/repository.js';
import { fault, type Fault } from './finding.js';

/** Checks the paths that specs name, in code and in prose. */
export class ReferenceChecker {
  private readonly filesByRoot = new Map<string, string[]>();

  constructor(private readonly cwd: string) {}

  fixture(path: string, at: Location): Fault[] {
    try {
      readFixture(at.file, path, this.cwd);
      return [];
    } catch (error) {
      const severity = lacksCommon(at.file, path, this.cwd) ? 'warning' : 'error';
      return [fault('missing-file', { ...at, message: (error as Error).message }, severity)];
    }
  }

  /** Prose may name a spec by the end of its path alone. */
  prose({ text, span }: Mention, file: string): Fault[] {
    const isData = text.endsWith('.json');
    if ((isData && !text.includes('/')) || this.resolves(file, text)) return [];
    const known = isData ? [] : this.filesAround(file);
    if (known.some((each) => `/${each}`.endsWith(`/${text}`))) return [];
    const name = posix.basename(text);
    const namesakes = known.filter((each) => posix.basename(each) === name);
    const [guess] = nearest(text, namesakes, { always: true });
    const message = `there is no file ${text}${guess ? `; did you mean ${guess}?` : ''}`;
    return [fault('missing-file', { file, span, message }, 'warning')];
  }

  private resolves(file: string, path: string): boolean {
    try {
      return resolveReference(file, path, this.cwd) !== null;
    } catch {
      return false;
    }
  }

  private filesAround(file: string): string[] {
    const { root } = repositoryOf(file, this.cwd);
    let files = this.filesByRoot.get(root);
    if (!files) {
      files = markdownFiles(root, root, 6).map((each) => displayPath(each, root));
      this.filesByRoot.set(root, files);
    }
    return files;
  }
}

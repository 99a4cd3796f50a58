import type { Errata } from '../corrections/errata/load.js';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import { renderFrame } from '../diagnostics/frame.js';
import { UsageError } from '../diagnostics/usage-error.js';
import type { Discovered } from '../spec/discover.js';
import type { TestLayout } from '../spec/layout.js';
import type { SpecStore } from '../spec/store.js';
import { checkCode, hasCheck } from './code.js';
import { correctionFaults } from './corrections.js';
import type { Features } from './features.js';
import { fault, type Fault, type Finding } from './finding.js';
import { IdChecker } from './ids.js';
import { pointChecker } from './points.js';
import { ReferenceChecker } from './references.js';
import { checkTypedCode } from './typed-code.js';

const holds = (test: TestLayout, line: number) => line >= test.line && line <= test.endLine;

export interface CheckerSources {
  cwd: string;
  store: SpecStore;
  features: Features;
  errata: Errata;
}

/** Collects the faults of the files that it is given. */
export class Checker {
  tests = 0;
  private readonly faults: Fault[] = [];
  private readonly ids = new IdChecker();
  private readonly references: ReferenceChecker;
  private readonly cwd: string;
  private readonly store: SpecStore;
  private readonly features: Features;
  private readonly errata: Errata;

  constructor({ cwd, store, features, errata }: CheckerSources) {
    this.cwd = cwd;
    this.store = store;
    this.features = features;
    this.errata = errata;
    this.add(
      errata.malformed.map((each) => ({ ...each, rule: 'unused-erratum', severity: 'warning' })),
    );
    this.references = new ReferenceChecker(cwd);
  }

  async checkFile({ file, lines }: Discovered): Promise<void> {
    const { tests, variants, problems, strays, references } = await this.store.layout(file);
    const source = this.store.lines(file);
    const checkPoint = pointChecker(this.features.clausesOf(file));
    const chosen = tests.filter((test) => lines?.some((line) => holds(test, line)) ?? true);
    const missed = lines?.find((line) => !chosen.some((test) => holds(test, line)));
    if (missed !== undefined && problems.length === 0) {
      throw new UsageError(`there is no test at ${file}:${missed}`);
    }
    const wide = [
      ...this.store.notices(file).map((notice) => fault('file', notice, 'warning')),
      ...correctionFaults(file, source.join('\n'), this.errata, this.cwd),
      ...strays.map((stray) => fault('not-run', { ...stray, file })),
      ...references.flatMap((reference) => this.references.prose(reference, file)),
      ...(await this.store.definitionErrors(file)).map((e) => fault('syntax', e, 'warning')),
    ];
    this.add(this.features.apiOf(file).model.warnings.map((warning) => fault('idl', warning)));
    this.add(problems.map((problem) => fault('file', { ...problem, file })));
    this.add(wide.filter(({ span }) => !lines || chosen.some((test) => holds(test, span[0]))));
    for (const [index, test] of tests.entries()) {
      if (lines && !chosen.includes(test)) continue;
      const width = source[test.line - 1]?.trimEnd().length ?? 0;
      const heading: Location = { file, span: [test.line, 1, test.line, width + 1] };
      this.tests++;
      this.add(this.ids.check(test, heading));
      this.add(test.specPoints.flatMap((point) => checkPoint(point, file)));
      await this.checkTest(index * Math.max(variants.length, 1), test, heading);
    }
  }

  /** One for each place: a block that many tests share is reported once, at its gravest. */
  distinctFaults(): Fault[] {
    const distinct = new Map<string, Fault>();
    for (const each of this.faults) {
      const key = `${each.file} ${each.span} ${each.message}`;
      if (distinct.get(key)?.severity !== 'error') distinct.set(key, each);
    }
    const byFile = (a: Fault, b: Fault) => Number(a.file > b.file) - Number(a.file < b.file);
    return [...distinct.values()].sort(
      (a, b) => byFile(a, b) || a.span[0] - b.span[0] || a.span[1] - b.span[1],
    );
  }

  findings(): Finding[] {
    return this.distinctFaults().map((each) => {
      const { rule, severity, message, file, span, correctable } = each;
      const [line, column, endLine, endColumn] = span;
      const frame = renderFrame(each, this.store.lines(file).slice(line - 1, endLine));
      return {
        rule,
        severity,
        message,
        file,
        line,
        column,
        endLine,
        endColumn,
        correctable,
        frame,
      };
    });
  }

  private async checkTest(index: number, test: TestLayout, heading: Location): Promise<void> {
    const { scenarios, errors, narrative } = await this.store.compile(heading.file, index);
    // A check that belongs to no test is an error of the nearest one.
    const strays = test.errors.filter(({ span }) => !holds(test, span[0]));
    const ruleOf = ({ message }: Diagnostic) =>
      strays.some((stray) => stray.message === message) ? 'not-run' : 'syntax';
    // What a broken block would have defined or checked is unknown, so say no more.
    if (errors.length > 0)
      return this.add(errors.map((error) => fault(ruleOf(error), error, 'error')));
    const api = this.features.apiOf(heading.file);
    for (const scenario of scenarios) {
      this.add(checkCode(scenario, api, this.references));
      this.add(checkTypedCode(scenario, api, (file) => this.store.lines(file)));
    }
    if (scenarios.some(hasCheck)) return;
    const empty = narrative ? 'is Given/When/Then prose, with no code to run' : 'has no code';
    const lack = scenarios.some(({ body }) => body.length > 0) ? 'checks nothing' : empty;
    this.add([fault('no-check', { ...heading, message: `this test ${lack}` })]);
  }

  private add(faults: Fault[]): void {
    for (const each of faults) this.faults.push(each);
  }
}

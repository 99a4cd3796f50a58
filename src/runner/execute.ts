import type { WireEvent } from '../../mocks/trace.js';
import type { Adapter } from '../adapter/adapter.js';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import { Interpreter } from '../interpreter/interpreter.js';
import type { Program } from '../language/ast.js';
import { createLibrary } from '../library/index.js';
import { maskSecrets } from '../results/mask.js';
import type { Failure, TestResult } from '../results/results.js';
import type { CompiledTest, Scenario, TestInfo } from '../spec/model.js';
import { readFixture } from '../spec/repository.js';
import type { SpecStore } from '../spec/store.js';
import { Fault } from '../values/errors.js';
import type { Step } from '../values/value.js';
import type { BackendLink } from './backend/link.js';
import { asFault } from './world/fibers.js';
import { World } from './world/world.js';

export type Verdict = Omit<TestResult, keyof TestInfo | 'deviation' | 'rerun'>;

export interface Execution {
  adapter: Adapter;
  store: SpecStore;
  cwd: string;
  seed: number;
  backend: BackendLink | null;
  /** For the bench that negates each assertion in turn. */
  negate?: { file: string; line: number; column: number };
  /** Receives the places of the checks that ran. */
  checks?: Location[];
}

interface ScenarioRun {
  label: string | null;
  fault: Fault | null;
  wire: WireEvent[];
  checks: number;
  unreached: Location[];
  touchedSdk: boolean;
}

const NARRATIVE = 'this test is Given/When/Then prose, with no code to run';

/** When scenarios disagree, the first of these that occurs is the test's status. */
const GRAVITY = ['failed', 'invalid', 'unsupported', 'skipped'] as const;

/** Runs each scenario of a test in a fresh world, and gives the verdict on the whole. */
export async function execute(
  test: TestInfo,
  { scenarios, errors, narrative }: CompiledTest,
  execution: Execution,
): Promise<Verdict> {
  const began = performance.now();
  const runs: ScenarioRun[] = [];
  if (errors.length === 0) {
    for (const scenario of scenarios) runs.push(await runScenario(test, scenario, execution));
  }
  const checks = runs.reduce((sum, run) => sum + run.checks, 0);
  const verdict: Verdict = {
    status: checks > 0 ? 'passed' : 'unchecked',
    checks,
    unreached: unreachedLines(runs, test),
    touchedSdk: runs.some((run) => run.touchedSdk),
    durationMs: Math.round((performance.now() - began) * 10) / 10,
    message: narrative ? NARRATIVE : checks > 0 ? null : 'no check ran',
  };

  const { store } = execution;
  if (errors[0]) {
    const failure = withSource(errors[0], [], store);
    return { ...verdict, status: 'invalid', message: failure.message, failure };
  }
  for (const status of GRAVITY) {
    const run = runs.find(({ fault }) => fault?.status === status);
    if (!run?.fault) continue;
    const failure = withSource(diagnose(run.fault, run.label, test), run.wire, store);
    return { ...verdict, status, message: failure.message, failure };
  }
  return verdict;
}

async function runScenario(
  test: TestInfo,
  { label, setup, body, teardown, aliases }: Scenario,
  { adapter, store, cwd, seed, backend, negate, checks: reached }: Execution,
): Promise<ScenarioRun> {
  const world = new World({
    adapter,
    backend,
    seed: mixSeed(seed, `${test.id} ${test.variant} ${label}`),
    variant: test.variant,
    sourceText: (location) => sourceText(location, store),
    readFixture: (path) => {
      try {
        return readFixture(test.file, path, cwd);
      } catch (error) {
        throw new Fault('invalid', (error as Error).message);
      }
    },
  });
  const { host, pump } = world;
  const interpreter = new Interpreter(host, createLibrary(world.libraryContext(), aliases), {
    aliases,
    negate,
  });
  function* inTurn(programs: Program[]): Step<void> {
    for (const program of programs) yield* interpreter.run(program);
    // A check in a listener still counts if the last statement is what sets it off.
    yield* host.deliverSent();
  }

  const mask = backend ? maskSecrets : (text: string): string => text;
  let fault: Fault | null;
  let wire: WireEvent[] = [];
  let checks = 0;
  try {
    world.begin();
    fault = await pump.run(inTurn([...setup, ...body]));
    // A check in an AFTER hook can fail a test, but cannot make it a pass.
    checks = interpreter.checks;
    if (fault) wire = world.wire.events(mask);
    const late = teardown.length > 0 ? await pump.run(inTurn(teardown)) : null;
    fault ??= late;
  } catch (error) {
    fault = asFault(error);
  }
  const unreached = interpreter.unreachedChecks(body);
  reached?.push(...interpreter.reachedAssertions());
  const broken = await world.release();
  fault ??= broken;

  if (fault) {
    fault.message = mask(fault.message);
    fault.label &&= mask(fault.label);
    fault.notes &&= fault.notes.map(mask);
  }
  return { label, fault, wire, checks, unreached, touchedSdk: world.sdk.touched };
}

/** Each test draws from a stream of its own, whatever ran before it. */
function mixSeed(seed: number, text: string): number {
  let hash = seed | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

function unreachedLines(runs: ScenarioRun[], test: TestInfo): number[] {
  const own = runs.flatMap((run) => run.unreached).filter(({ file }) => file === test.file);
  return [...new Set(own.map(({ span }) => span[0]))].sort((a, b) => a - b);
}

function diagnose(fault: Fault, scenario: string | null, test: TestInfo): Diagnostic {
  const { location, label, notes } = fault;
  const message = scenario === null ? fault.message : `[${scenario}] ${fault.message}`;
  const heading: Location = { file: test.file, span: [test.line, 1, test.line, 1] };
  return { ...(location ?? heading), message, label, notes };
}

function withSource(diagnostic: Diagnostic, wire: WireEvent[], store: SpecStore): Failure {
  const [line, , endLine] = diagnostic.span;
  return { ...diagnostic, source: store.lines(diagnostic.file).slice(line - 1, endLine), wire };
}

function sourceText({ file, span }: Location, store: SpecStore): string {
  const [line, column, endLine, endColumn] = span;
  const lines = store.lines(file).slice(line - 1, endLine);
  return lines
    .map((text, i) =>
      text
        .slice(i === 0 ? column - 1 : 0, i === lines.length - 1 ? endColumn - 1 : undefined)
        .trim(),
    )
    .join(' ');
}

import type { Adapter, LogLevel } from '../adapter/adapter.js';
import type { CorrectedSpecs } from '../corrections/corrected-specs.js';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import type { Omission } from '../interpreter/checks/omissions.js';
import { Interpreter } from '../interpreter/interpreter.js';
import type { Program } from '../language/ast.js';
import { createLibrary } from '../library/index.js';
import type { SpecFacts } from '../library/spec-facts.js';
import type { TestResult, TraceEvent } from '../results/results.js';
import type { Scenario, TestInfo } from '../spec/model.js';
import { Fault } from '../values/errors.js';
import type { Step } from '../values/value.js';
import type { Backends } from './backend/backends.js';
import type { Observed } from './deviations/pins.js';
import { failureOf, observe, withSource, type Setback } from './failures.js';
import { neededFeatures } from './needs.js';
import { TestCorrections } from './test-corrections.js';
import { Tracer } from './tracer.js';
import { asFault } from './world/fibers.js';
import { World } from './world/world.js';

export type Verdict = Omit<TestResult, keyof TestInfo | 'deviation' | 'rerun'>;

export interface Outcome {
  verdict: Verdict;
  /** Every failure, in the form of a pin, of a test that went on past them. */
  observed?: Observed[];
  /** Errata that were not applied, and lines of the IDL that were left out. */
  warnings?: Diagnostic[];
  /** The checks that ran, if `listChecks` asked for them. */
  checks?: Location[];
  /** Set for a test that is listed with no pin, and passes, but would not as written. */
  passesOnlyCorrected?: boolean;
}

export interface Execution {
  adapter: Adapter;
  specs: CorrectedSpecs;
  seed: number;
  backends: Backends | null;
  timeout?: number;
  /** Set to trace the test, with the SDK's log down to this level. */
  trace?: LogLevel | 'none';
  /** Whether the test goes on past a check that fails. */
  goesOn?: boolean;
  /** These two serve the bench that negates each check in turn. */
  negate?: { file: string; line: number; column: number };
  listChecks?: boolean;
}

interface ScenarioRun {
  setbacks: Setback[];
  checks: number;
  reached: Location[];
  unreached: Location[];
  touchedSdk: boolean;
  ignoredOptions: string[];
  /** The checks that never ran, of a scenario that reached its end. */
  omissions: (Setback & Pick<Omission, 'uncalled'>)[];
  interpreter: Interpreter;
  trace: TraceEvent[];
}

/** A loop that waits for a check to hold must not go on for ever. */
const MOST_FAILED_CHECKS = 100;

const NARRATIVE = 'this test is Given/When/Then prose, with no code to run';

/** When scenarios disagree, the first of these that occurs is the test's status. */
const GRAVITY = ['failed', 'invalid', 'unsupported', 'skipped'] as const;

/** Runs each scenario of a test in a fresh world, and gives the verdict on the whole. */
export async function execute(
  test: TestInfo,
  index: number,
  execution: Execution,
): Promise<Outcome> {
  const { specs, goesOn, listChecks } = execution;
  const compiled = await specs.store.compile(test.file, index);
  const { scenarios, errors, narrative } = compiled;
  const corrections = new TestCorrections(test, specs);
  const began = performance.now();
  const runs: ScenarioRun[] = [];
  if (errors.length === 0) {
    for (const scenario of scenarios) {
      runs.push(await runScenario(test, scenario, corrections.factsOf(scenario), execution));
    }
  }
  const checks = runs.reduce((sum, run) => sum + run.checks, 0);
  const ignoredOptions = [...new Set(runs.flatMap((run) => run.ignoredOptions))];
  const verdict: Verdict = {
    status: checks > 0 ? 'passed' : 'unchecked',
    checks,
    unreached: unreachedLines(runs, test, specs),
    touchedSdk: runs.some((run) => run.touchedSdk),
    ...(ignoredOptions.length > 0 && { ignoredOptions }),
    durationMs: Math.round((performance.now() - began) * 10) / 10,
    message: narrative ? NARRATIVE : checks > 0 ? null : 'no check ran',
    corrections: corrections.applied(compiled),
    ...(execution.trace && { trace: runs.flatMap((run) => run.trace) }),
  };

  const isStillDue = ({ uncalled }: Pick<Omission, 'uncalled'>): boolean =>
    !uncalled || !runs.some(({ interpreter }) => interpreter.hasCalled(uncalled));
  const setbacks = runs.flatMap((run) => [...run.setbacks, ...run.omissions.filter(isStillDue)]);
  const [gravest] = GRAVITY.flatMap((status) =>
    setbacks.filter(({ fault }) => fault.status === status),
  );
  const failure = errors[0]
    ? withSource(errors[0], [], specs)
    : gravest && failureOf(gravest, test, specs);
  if (failure) {
    Object.assign(verdict, {
      status: gravest?.fault.status ?? 'invalid',
      message: failure.message,
      failure,
    });
  }
  const unparsed = errors.slice(0, 1).map(({ file, span, message }): Setback => {
    const fault = Object.assign(new Fault('invalid', message), { location: { file, span } });
    return { fault, scenario: null, wire: [] };
  });
  const failures = [...unparsed, ...setbacks].filter(
    ({ fault }) => fault.status === 'failed' || fault.status === 'invalid',
  );
  return {
    verdict,
    warnings: specs.rejectedErrata(test),
    ...(goesOn && { observed: observe(failures, test, specs) }),
    ...(listChecks && { checks: runs.flatMap((run) => run.reached) }),
  };
}

async function runScenario(
  test: TestInfo,
  { label, setup, body, teardown, aliases, helperNames }: Scenario,
  facts: SpecFacts,
  { adapter, specs, seed, backends, timeout, trace, negate, goesOn, listChecks }: Execution,
): Promise<ScenarioRun> {
  const quote = (location: Location): string => sourceText(location, specs);
  const tracer = trace && new Tracer({ test, specs, sdkLog: trace, sourceText: quote });
  const world = new World({
    adapter,
    backends,
    timeout,
    tracer,
    seed: mixSeed(seed, `${test.id} ${test.variant} ${label}`),
    variant: test.variant,
    sourceText: quote,
    readFixture: (path) => {
      try {
        return specs.store.fixture(test.file, path);
      } catch (error) {
        throw new Fault('invalid', (error as Error).message);
      }
    },
  });
  const { host, pump, backend } = world;
  const setbacks: Setback[] = [];
  const setbackOf = (fault: Fault, check?: Location): Setback => {
    tracer?.fault(fault);
    const mask = world.secretMask();
    fault.message = mask(fault.message);
    fault.label &&= mask(fault.label);
    fault.notes &&= fault.notes.map(mask);
    fault.location ??= check;
    return { fault, scenario: label, check, wire: world.wire.events(mask) };
  };
  const record = (fault: Fault, check?: Location) => setbacks.push(setbackOf(fault, check));
  const interpreter = new Interpreter(host, createLibrary(world.libraryContext(), facts, aliases), {
    aliases,
    helperNames,
    negate,
    observer: tracer,
    goesOnAfter(fault, check) {
      if (!goesOn || setbacks.length >= MOST_FAILED_CHECKS) return false;
      record(fault, check);
      return true;
    },
  });
  function* inTurn(programs: Program[]): Step<void> {
    for (const program of programs) {
      if (backend) backend.inFileHook = program.inFileHook === true;
      yield* interpreter.run(program);
    }
    // A check in a listener still counts if the last statement is what sets it off.
    yield* host.deliverSent();
  }

  let fault: Fault | null = null;
  let checks = 0;
  try {
    world.begin(neededFeatures([...setup, ...body, ...teardown]));
    fault = await pump.run(inTurn([...setup, ...body]));
    // A check in an AFTER hook can fail a test, but cannot make it a pass.
    checks = interpreter.checks;
    if (fault) record(fault);
    const late = teardown.length > 0 ? await pump.run(inTurn(teardown)) : null;
    if (late && !fault) record((fault = late));
  } catch (error) {
    record((fault = asFault(error)));
  }
  const omissions = (fault ? [] : interpreter.omissions(body)).map(({ fault, uncalled }) => ({
    ...setbackOf(fault, fault.location),
    uncalled,
  }));
  const unreached = interpreter.unreachedChecks(body);
  const reached = listChecks ? interpreter.reachedAssertions() : [];
  const broken = await world.release();
  if (broken && !fault) record(broken);
  const gap = backend?.services.notModelled;
  if (gap) {
    // Even a pass is void: the sandbox's refusal may be what satisfied a FAILS WITH.
    setbacks.length = omissions.length = 0;
    record(new Fault('skipped', `the local sandbox has not modelled: ${gap}`));
  }
  return {
    setbacks,
    checks,
    reached,
    unreached,
    touchedSdk: world.sdk.touched,
    ignoredOptions: [...world.ignoredOptions],
    omissions,
    interpreter,
    trace: tracer?.events(label, world.secretMask(tracer.overheard())) ?? [],
  };
}

/** Each test draws from a stream of its own, whatever ran before it. */
function mixSeed(seed: number, text: string): number {
  let hash = seed | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

function unreachedLines(runs: ScenarioRun[], test: TestInfo, specs: CorrectedSpecs): number[] {
  const own = runs.flatMap((run) => run.unreached).filter(({ file }) => file === test.file);
  return [...new Set(own.map((location) => specs.asWritten(location).span[0]))].sort(
    (a, b) => a - b,
  );
}

function sourceText({ file, span }: Location, specs: CorrectedSpecs): string {
  const [line, column, endLine, endColumn] = span;
  const lines = specs.runningLines(file).slice(line - 1, endLine);
  return lines
    .map((text, i) =>
      text
        .slice(i === 0 ? column - 1 : 0, i === lines.length - 1 ? endColumn - 1 : undefined)
        .trim(),
    )
    .join(' ');
}

import type { Location } from '../diagnostics/diagnostic.js';
import type { Program } from '../language/ast.js';
import type { Fault } from '../values/errors.js';
import type { Step } from '../values/value.js';
import type { Definition } from './call-log.js';
import { CheckLog, type Place } from './checks/check-log.js';
import { slipsIn } from './checks/misspellings.js';
import { omissionsIn, type Omission } from './checks/omissions.js';
import { executeBody } from './evaluator.js';
import { evaluate } from './expressions/index.js';
import type { Globals, Host } from './host.js';
import type { Observer } from './observer.js';
import { Runtime } from './runtime.js';
import { Scope } from './scope.js';
import { execute } from './statements/index.js';

export interface InterpreterOptions {
  /** Global names and types to read as others. */
  aliases?: Record<string, string>;
  /** Inverts the outcome of the check that starts here, to show that it can fail its test. */
  negate?: Place;
  /** Told of each check that fails. If it gives true, the test goes on past that check. */
  goesOnAfter?: (failure: Fault, check: Location) => boolean;
  observer?: Observer;
  /** What the test's file and helpers define, to suggest for a name that is unknown. */
  helperNames?: () => readonly string[];
}

/** Runs the blocks of one test, which share their top-level variables. */
export class Interpreter {
  private readonly runtime: Runtime;
  private readonly scope = new Scope();

  constructor(host: Host, globals: Globals, options: InterpreterOptions = {}) {
    const { aliases = {}, negate, goesOnAfter, observer } = options;
    this.runtime = new Runtime(
      { evaluate, execute },
      host,
      globals,
      new Map(Object.entries(aliases)),
      new CheckLog(negate, goesOnAfter),
      observer,
    );
    if (options.helperNames) this.runtime.helperNames = options.helperNames;
  }

  /** How many times a check has run. */
  get checks(): number {
    return this.runtime.checkLog.count;
  }

  *run({ file, statements }: Program): Step<void> {
    this.runtime.steps = 0;
    this.runtime.statements = statements;
    yield* executeBody(statements, { runtime: this.runtime, scope: this.scope, file });
  }

  /** The checks written in `programs` that have not run. */
  unreachedChecks(programs: Program[]): Location[] {
    return this.runtime.checkLog.unreached(programs);
  }

  /** What keeps a test that has reached its end from passing. `body` is its own code. */
  omissions(body: Program[]): Omission[] {
    const frame = { runtime: this.runtime, scope: this.scope, file: body[0]?.file ?? '' };
    return [
      ...slipsIn(body, frame).map((fault) => ({ fault })),
      ...omissionsIn(this.runtime, body),
    ];
  }

  hasCalled(definition: Definition): boolean {
    return this.runtime.callLog.usages.get(definition)?.called === true;
  }

  /** The checks that have run, each once. */
  reachedAssertions(): Location[] {
    return this.runtime.checkLog.reached();
  }
}

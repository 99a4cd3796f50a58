import { didYouMean } from '../../diagnostics/nearest.js';
import type { Expression } from '../../language/ast.js';
import { findNode, isComparison } from '../../language/checks.js';
import { isMask } from '../../language/masks.js';
import { walk } from '../../language/walk.js';
import { Fault, Raised } from '../../values/errors.js';
import { Callable, type Args, type Step } from '../../values/value.js';
import type { Activation, Definition, Usage } from '../call-log.js';
import { refuseMisspeltTargets } from '../checks/misspellings.js';
import { evaluate, executeBody } from '../evaluator.js';
import { MAX_CALL_DEPTH, TURN_STEPS } from '../limits.js';
import type { Frame, Runtime } from '../runtime.js';
import { Scope } from '../scope.js';
import { unpack } from '../statements/assign.js';

/** A function or lambda that the spec wrote, with the variables and the file around it. */
export class Closure extends Callable {
  constructor(
    name: string,
    private readonly definition: Definition,
    readonly frame: Frame,
  ) {
    const call = (args: Args): Step => {
      const activation: Activation = { body: definition.body };
      return nested(frame.runtime, activation, run(name, usage, activation, frame, args));
    };
    super(name, call, definition.params.length);
    const usage = frame.runtime.callLog.define(this, definition, frame);
    refuseMisspeltTargets(definition, frame);
  }

  /** A body in braces that ends on a call has no RETURN. */
  override get givesValue(): boolean {
    let returns = false;
    walk(this.definition.body, ({ kind }) => {
      returns ||= kind === 'return';
      return kind !== 'lambda' && kind !== 'function';
    });
    return returns;
  }

  override get givesMask(): boolean {
    const last = this.definition.body.at(-1);
    return last?.kind === 'return' && last.value !== undefined && isMask(last.value);
  }

  override get onlyCompares(): boolean {
    const [first] = this.definition.body;
    if (first?.kind !== 'return' || !first.value || !isComparison(first.value)) return false;
    return !findNode([first.value], ({ kind }) => kind === 'call' || kind === 'await');
  }

  /** The whole of a lambda such as `() => a == b`, which a failure can then be explained by. */
  get soleExpression(): Expression | undefined {
    const { params, body } = this.definition;
    const [first] = body;
    return params.length === 0 && first?.kind === 'return' ? first.value : undefined;
  }
}

/** Spare positional arguments are dropped, since a listener need not name all that it is given. */
function* run(name: string, usage: Usage, activation: Activation, outer: Frame, args: Args): Step {
  const { params, body } = usage.definition;
  const { runtime, file, item, items } = outer;
  // A lambda that is written in an ASSERT is part of its condition.
  const check = outer.check === 'assert' ? outer.check : undefined;
  const scope = new Scope(outer.scope);
  const frame: Frame = { runtime, file, item, items, activation, scope, check };
  usage.called = true;
  runtime.spend(TURN_STEPS);
  for (const given of args.named.keys()) {
    const names = params.map((param) => param.name);
    if (names.includes(given)) continue;
    throw new Fault('invalid', `${name} has no parameter ${given}${didYouMean(given, names)}`);
  }
  let next = 0;
  for (const param of params) {
    if (param.rest) {
      frame.scope.define(param.name, args.positional.slice(next));
      continue;
    }
    const value = args.named.has(param.name) ? args.named.get(param.name) : args.positional[next++];
    if (param.pattern) {
      unpack(param.pattern, value ?? null, (part, item) => frame.scope.define(part, item));
      continue;
    }
    const useDefault = value === undefined && param.default;
    frame.scope.define(
      param.name,
      useDefault ? yield* evaluate(useDefault, frame) : (value ?? null),
    );
  }
  try {
    const result = yield* executeBody(body, frame);
    runtime.callLog.note(result, { handedOn: true });
    return result;
  } catch (error) {
    if (error instanceof Raised) runtime.callLog.interruptions.push({ activation, error, usage });
    throw error;
  }
}

/** Counts a call towards the depth only while it runs, since many callbacks may be waiting. */
function* nested(runtime: Runtime, activation: Activation, step: Step): Step {
  for (;;) {
    if (runtime.depth >= MAX_CALL_DEPTH) {
      throw new Fault(
        'failed',
        `calls nest more than ${MAX_CALL_DEPTH} deep; is there endless recursion?`,
      );
    }
    let next;
    runtime.depth++;
    try {
      next = step.next();
    } finally {
      runtime.depth--;
    }
    if (next.done) return next.value;
    runtime.callLog.underWay.add(activation);
    yield next.value;
    runtime.callLog.underWay.delete(activation);
  }
}

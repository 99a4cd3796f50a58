import { didYouMean } from '../../diagnostics/nearest.js';
import type { Expression, NodeOf } from '../../language/ast.js';
import { walk } from '../../language/walk.js';
import { Fault } from '../../values/errors.js';
import { Callable, type Args, type Step } from '../../values/value.js';
import { evaluate, executeBody } from '../evaluator.js';
import { MAX_CALL_DEPTH, TURN_STEPS } from '../limits.js';
import type { Frame, Runtime } from '../runtime.js';
import { Scope } from '../scope.js';

type Definition = NodeOf<'function' | 'lambda'>;

/** A function or lambda that the spec wrote, with the variables and the file around it. */
export class Closure extends Callable {
  constructor(
    name: string,
    private readonly definition: Definition,
    readonly frame: Frame,
  ) {
    const call = (args: Args): Step => nested(frame.runtime, run(name, definition, frame, args));
    super(name, call, definition.params.length);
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

  /** The whole of a lambda such as `() => a == b`, which a failure can then be explained by. */
  get soleExpression(): Expression | undefined {
    const { params, body } = this.definition;
    const [first] = body;
    return params.length === 0 && first?.kind === 'return' ? first.value : undefined;
  }
}

/** Spare positional arguments are dropped, since a listener need not name all that it is given. */
function* run(name: string, { params, body }: Definition, outer: Frame, args: Args): Step {
  const { runtime, file, item } = outer;
  const frame: Frame = { runtime, file, item, scope: new Scope(outer.scope) };
  runtime.spend(TURN_STEPS);
  for (const given of args.named.keys()) {
    const names = params.map((param) => param.name);
    if (names.includes(given)) continue;
    throw new Fault('invalid', `${name} has no parameter ${given}${didYouMean(given, names)}`);
  }
  let next = 0;
  for (const param of params) {
    const value = args.named.has(param.name) ? args.named.get(param.name) : args.positional[next++];
    const useDefault = value === undefined && param.default;
    frame.scope.define(
      param.name,
      useDefault ? yield* evaluate(useDefault, frame) : (value ?? null),
    );
  }
  return yield* executeBody(body, frame);
}

/** Counts a call towards the depth only while it runs, since many callbacks may be waiting. */
function* nested(runtime: Runtime, step: Step): Step {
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
    yield next.value;
  }
}

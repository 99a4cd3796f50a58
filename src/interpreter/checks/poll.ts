import type { Expression, NodeOf } from '../../language/ast.js';
import { isMask } from '../../language/masks.js';
import { Fault, Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { Callable, EnumValue, type Step, type Value } from '../../values/value.js';
import { apply } from '../operations/native.js';
import { evaluateAs } from '../evaluator.js';
import { waitFor } from '../expressions/await.js';
import { Closure } from '../expressions/closure.js';
import { evaluateForNull } from '../expressions/predicates.js';
import { MAX_POLLS, WAIT_STEPS } from '../limits.js';
import { reportValues } from '../observer.js';
import { isTruthy } from '../operations/collections.js';
import { asDuration } from '../operations/scalars.js';
import { faultAt, watching, type Frame } from '../runtime.js';
import { catching } from '../operations/raise.js';
import { explain } from './explain.js';
import { notACondition, refuseFunction } from './refusals.js';

const POLL_TIMEOUT_MS = 10_000;
const POLL_INTERVAL_MS = 500;
/** `AWAIT UNTIL` reads local state, so it can afford to look often. */
export const UNTIL_INTERVAL_MS = 20;

interface Manner {
  retriesErrors?: boolean;
  /** The spec goes on to use the value that ends the poll. */
  givesResult?: boolean;
}

interface Poll extends Manner {
  timeout: number;
  interval: number;
}

const PARAMETERS = ['condition', 'interval', 'timeout'];

/** `poll_until(condition, interval:, timeout:)`. Gives the first result that is true. */
export function* pollCall(node: NodeOf<'call'>, frame: Frame, manner: Manner): Step {
  const given = new Map<string, Expression>();
  for (const { name = PARAMETERS.find((next) => !given.has(next)), value } of node.args) {
    if (name === undefined || !PARAMETERS.includes(name) || value.kind === 'spread') {
      throw faultAt(frame, value, 'invalid', `a poll takes only ${PARAMETERS.join(', ')}`);
    }
    given.set(name, value);
  }
  const condition = given.get('condition');
  if (!condition) throw new Fault('invalid', 'a poll needs a condition');
  return yield* poll(condition, frame, {
    timeout: yield* durationOr(POLL_TIMEOUT_MS, given.get('timeout'), frame),
    interval: yield* durationOr(POLL_INTERVAL_MS, given.get('interval'), frame),
    ...manner,
  });
}

export function* awaitUntil(node: NodeOf<'awaitUntil'>, frame: Frame): Step {
  return yield* poll(node.condition, frame, {
    timeout: yield* durationOr(POLL_TIMEOUT_MS, node.timeout, frame),
    interval: yield* durationOr(UNTIL_INTERVAL_MS, node.interval, frame),
  });
}

export function* durationOr(
  usual: number,
  node: Expression | undefined,
  frame: Frame,
): Step<number> {
  return node ? yield* evaluateAs(asDuration, node, frame) : usual;
}

export function* poll(condition: Expression, frame: Frame, options: Poll): Step {
  const { host } = frame.runtime;
  const interval = Math.max(options.interval, options.timeout / MAX_POLLS, 1);
  const deadline = host.now() + options.timeout;
  const probe = new Probe(condition, frame);
  let lastError: Raised | undefined;
  // The time slept is added up as well, because sleeping does not move a frozen clock.
  for (let turn = 0, slept = 0; ; turn++) {
    yield* host.deliver();
    const result = options.retriesErrors ? yield* catching(probe.read()) : yield* probe.read();
    if (result instanceof Raised) {
      lastError = result;
      frame.runtime.caught.add(result.value);
    } else if (isTruthy(result)) {
      probe.refuseAccident(result, options);
      probe.report();
      return result;
    }

    frame.runtime.spend(WAIT_STEPS);
    const left = Math.min(deadline - host.now(), options.timeout - slept);
    if (turn === 0) {
      yield* host.settle();
    } else if (left > 0) {
      yield* host.sleep(Math.min(interval, left));
      slept += interval;
    } else {
      // A Fault, not the error itself: a wait that ran out must not satisfy FAILS WITH.
      const fault =
        result instanceof Raised
          ? faultAt(frame, condition, 'failed', 'it still raises')
          : probe.explain();
      const raised = lastError ? `; the last error was: ${lastError.message}` : '';
      fault.message = `still not true after ${options.timeout} ms: ${fault.message}${raised}`;
      throw fault;
    }
  }
}

/** Reads a condition, which is an expression or a function, and keeps what it last saw. */
class Probe {
  private watched: { node: Expression; frame: Frame };

  constructor(
    private readonly condition: Expression,
    private readonly frame: Frame,
  ) {
    this.watched = { node: condition, frame };
  }

  *read(): Step {
    let value = yield* this.watch(this.condition, this.frame);
    if (value instanceof Closure && value.soleExpression) {
      value = yield* this.watch(value.soleExpression, value.frame);
    } else if (value instanceof Callable) {
      value = yield* apply(value);
    }
    if (value instanceof Future) value = yield* waitFor(value, this.condition, this.frame);
    refuseFunction(value, this.watched.node, this.watched.frame);
    this.watched.frame.seen?.set(this.watched.node, value);
    return value;
  }

  /** A poll may wait for a thing to exist, but a position, a state or a list of answers is no sign. */
  refuseAccident(value: Value, { givesResult }: Manner): void {
    const { node, frame } = this.watched;
    if (isMask(node)) return;
    const isScalar = ['number', 'string'].includes(typeof value) || value instanceof EnumValue;
    const isAnswers = Array.isArray(value) && value.every((item) => typeof item === 'boolean');
    if (value === -1 || isAnswers || (isScalar && !givesResult))
      throw notACondition(value, node, frame);
  }

  report(): void {
    reportValues(this.watched.node, this.watched.frame);
  }

  explain(): Fault {
    return explain(this.watched.node, this.watched.frame);
  }

  private watch(node: Expression, frame: Frame): Step<Value> {
    this.watched = { node, frame: watching(frame, 'poll') };
    return evaluateForNull(node, this.watched.frame);
  }
}

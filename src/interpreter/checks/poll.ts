import type { Expression, NodeOf } from '../../language/ast.js';
import { Fault, Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { Callable, type Step, type Value } from '../../values/value.js';
import { apply } from '../operations/native.js';
import { evaluateAs } from '../evaluator.js';
import { waitFor } from '../expressions/await.js';
import { Closure } from '../expressions/closure.js';
import { evaluateForNull } from '../expressions/predicates.js';
import { MAX_POLLS, WAIT_STEPS } from '../limits.js';
import { isTruthy } from '../operations/collections.js';
import { asDuration } from '../operations/scalars.js';
import { faultAt, type Frame } from '../runtime.js';
import { catching } from '../statements/try.js';
import { explain } from './explain.js';
import { refuseFunction } from './refusals.js';

const POLL_TIMEOUT_MS = 10_000;
const POLL_INTERVAL_MS = 500;
/** `AWAIT UNTIL` reads local state, so it can afford to look often. */
export const UNTIL_INTERVAL_MS = 20;

interface Poll {
  timeout: number;
  interval: number;
  retriesErrors?: boolean;
}

const PARAMETERS = ['condition', 'interval', 'timeout'];

/** `poll_until(condition, interval:, timeout:)`. Gives the first result that is true. */
export function* pollCall(node: NodeOf<'call'>, frame: Frame, retriesErrors: boolean): Step {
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
    retriesErrors,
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
    if (result instanceof Raised) lastError = result;
    else if (isTruthy(result)) return result;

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

  explain(): Fault {
    return explain(this.watched.node, this.watched.frame);
  }

  private watch(node: Expression, frame: Frame): Step<Value> {
    this.watched = { node, frame: { ...frame, seen: new Map() } };
    return evaluateForNull(node, this.watched.frame);
  }
}

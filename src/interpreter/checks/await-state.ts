import type { Expression, NodeOf } from '../../language/ast.js';
import { equals } from '../../values/equality.js';
import { Future } from '../../values/future.js';
import { Callable, positional, type Step } from '../../values/value.js';
import { MAX_POLLS, WAIT_STEPS } from '../limits.js';
import { ownMember } from '../operations/members.js';
import { toText } from '../operations/scalars.js';
import { faultAt, locate, quote, type Frame } from '../runtime.js';
import { asBoolean } from './condition.js';
import { durationOr, poll, UNTIL_INTERVAL_MS } from './poll.js';
import { StateCondition, type Subject } from './state-condition.js';

const STATE_TIMEOUT_MS = 5000;
const ATTEMPTS = ['connecting', 'attaching', 'detaching'];

/** Listens before the SDK may run, and goes on at the instant that the state is reached. */
export function* awaitState(node: NodeOf<'awaitState'>, frame: Frame): Step {
  const timeout = yield* durationOr(STATE_TIMEOUT_MS, node.timeout, frame);
  const condition = yield* StateCondition.prepare(node.condition, frame);
  if (condition.subjects.length === 0) {
    const found = yield* poll(node.condition, frame, { timeout, interval: UNTIL_INTERVAL_MS });
    return asBoolean(found, node.condition, frame);
  }
  frame.runtime.spend(WAIT_STEPS);
  const reached = new Future();
  const listeners = condition.subjects.map((subject) => listenerFor(subject, condition, reached));
  function* tell(method: 'on' | 'off'): Step<void> {
    for (const [i, { emitter }] of condition.subjects.entries()) {
      yield* emitter.call(method, positional(listeners[i]!));
    }
  }

  yield* tell('on');
  const held = yield* comesToHold(condition, reached, timeout, frame);
  reached.resolve();
  yield* tell('off');
  if (!held) throw timedOut(condition.subjects, node.condition, timeout, frame);
  for (const { node: subject, history } of condition.subjects) {
    frame.runtime.observer?.saw(locate(frame, subject), history.at(-1) ?? null);
  }
  return null;
}

function listenerFor(subject: Subject, condition: StateCondition, reached: Future): Callable {
  return new Callable('AWAIT_STATE', function* ({ positional: [change = null] }) {
    const state = ownMember(change, 'current') ?? subject.emitter.get('state');
    // An SDK may report changes after it has made them, so the state first read may be a later one.
    const previous = ownMember(change, 'previous');
    const [first = null, second] = subject.history;
    if (second === undefined && previous !== null && !equals(previous, first))
      subject.history.pop();
    // An update reports the state that already held, and is no transition.
    if (reached.outcome || equals(state, subject.history.at(-1) ?? null)) return null;
    subject.history.push(state);
    if (yield* condition.holds()) reached.resolve();
    return null;
  });
}

function* comesToHold(
  condition: StateCondition,
  reached: Future,
  timeout: number,
  { runtime: { host } }: Frame,
): Step<boolean> {
  if (yield* condition.holds()) {
    if (!host.hasUndelivered()) {
      // An SDK may report such a state a turn before it starts the attempt that the spec means by it.
      const trying = ({ history }: Subject) =>
        ATTEMPTS.some((state) => equals(history.at(-1) ?? null, state));
      if (condition.subjects.some(trying)) yield* host.deliver();
      return true;
    }
    // What the spec has just sent may be about to end this state.
    if (yield* host.finishes(reached, 0)) return true;
    yield* host.deliver();
    if (reached.outcome || (yield* condition.holdsNow())) return true;
  }
  if (!condition.hasOtherParts) {
    return (yield* host.finishes(reached, timeout)) || (yield* condition.holdsNow());
  }
  // No event tells of a change in the other parts.
  const interval = Math.max(UNTIL_INTERVAL_MS, timeout / MAX_POLLS);
  for (let waited = 0; waited < timeout; waited += interval) {
    if ((yield* host.finishes(reached, interval)) || (yield* condition.holdsNow())) return true;
  }
  return false;
}

function timedOut(
  subjects: Subject[],
  condition: Expression,
  timeout: number,
  frame: Frame,
): Error {
  const labels = subjects.map(({ history }) => `is ${toText(history.at(-1) ?? null)}`);
  const reports = subjects.map(({ node, history }, i) => {
    const path =
      history.length > 1
        ? `it went ${history.slice(-12).map(toText).join(' → ')}`
        : 'it never changed';
    return `${quote(frame, node)} ${labels[i]} (${path})`;
  });
  const message = `${reports.join(' and ')}, expected ${quote(frame, condition)} within ${timeout} ms`;
  return faultAt(frame, subjects[0]?.node ?? condition, 'failed', message, labels[0]);
}

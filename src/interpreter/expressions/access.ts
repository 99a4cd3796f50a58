import type { Expression, NodeOf } from '../../language/ast.js';
import { unblocked } from '../../values/blocked.js';
import { Raised } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { HostObject, positional, type Step, type Value } from '../../values/value.js';
import { evaluate, evaluateAs } from '../evaluator.js';
import { HOST_CALL_STEPS } from '../limits.js';
import { hasMethod, readProperty } from '../methods/index.js';
import { slice } from '../operations/collections.js';
import { asksForOutcome, getIndex, getMember, ownMember, property } from '../operations/members.js';
import { catching } from '../operations/raise.js';
import { asInteger } from '../operations/scalars.js';
import { faultAt, quote, type Frame } from '../runtime.js';
import { hasFinished, waitFor } from './await.js';
import { isLeaf, readLeaf } from './leaf.js';
import { itemNamedBy } from './name.js';

export function* readMember(node: NodeOf<'member'>, frame: Frame): Step {
  const object = yield* receiver(node.object, frame, node);
  if (object instanceof HostObject) return yield* unblocked(() => getMember(object, node.name));
  if (object === null) return null;
  if (object instanceof Future && node.name === 'error') return yield* errorOf(object, frame);
  return readProperty(object, node.name);
}

/** The error that an operation ends in, or else the `error` of its result. */
function* errorOf(future: Future, { runtime }: Frame): Step {
  const outcome = yield* catching(runtime.host.wait(future, 'the operation'));
  return outcome instanceof Raised ? outcome.value : ownMember(outcome, 'error');
}

export function* readIndex(node: NodeOf<'index'>, frame: Frame): Step {
  const object = yield* receiver(node.object, frame);
  if (node.index.kind !== 'range') {
    const index = yield* evaluate(node.index, frame);
    // A collection of named things, such as `channels["a"]`, is asked with `get`.
    const byName = typeof index === 'string' && object instanceof HostObject;
    if (byName && Array.isArray(object.contents()))
      return yield* object.call('get', positional(index));
    return getIndex(object, index);
  }
  const from = yield* evaluateAs(asInteger, node.index.from, frame);
  const last = yield* evaluateAs(asInteger, node.index.to, frame);
  return slice(object, from, last === -1 ? undefined : last + 1);
}

export function* readSlice(node: NodeOf<'slice'>, frame: Frame): Step {
  const object = yield* receiver(node.object, frame);
  const from = node.from && (yield* evaluateAs(asInteger, node.from, frame));
  const to = node.to && (yield* evaluateAs(asInteger, node.to, frame));
  frame.runtime.spendOn(object);
  return slice(object, from, to);
}

/**
 * The value whose member or item is wanted. Null fails the test, except before `?.`. A future
 * stands for its result: reading it as an object with no members would make `IS null` always hold.
 */
export function* receiver(node: Expression, frame: Frame, member?: NodeOf<'member'>): Step {
  let object =
    itemNamedBy(node, frame) ??
    (isLeaf(node) ? readLeaf(node, frame) : yield* evaluate(node, frame));
  if (object instanceof Future && !(member && isMemberOfFuture(object, member.name))) {
    object = yield* waitFor(object, node, frame);
  } else if (object instanceof Future && asksForOutcome(member!.name)) {
    yield* hasFinished(object, frame);
  }
  if (object instanceof HostObject) frame.runtime.spend(HOST_CALL_STEPS);
  if (object !== null || (member && isOptional(member))) return object;
  const wanted = member ? `member ${member.name}` : 'members or items';
  throw faultAt(
    frame,
    node,
    'failed',
    `${quote(frame, node)} is null, so it has no ${wanted}`,
    'is null',
  );
}

function isMemberOfFuture(future: Value, name: string): boolean {
  return name === 'error' || property(future, name) !== undefined || hasMethod(future, name);
}

/** `a?.b.c` is null as a whole when `a` is. */
function isOptional(node: Expression): boolean {
  if (node.kind === 'call') return isOptional(node.callee);
  return node.kind === 'member' && (node.optional ?? isOptional(node.object));
}

import type { Expression, NodeOf } from '../../language/ast.js';
import { Dict, type Step, type Value } from '../../values/value.js';
import { holds } from '../checks/condition.js';
import { refuseFunction, refuseNotFound } from '../checks/refusals.js';
import { evaluate, evaluateAs } from '../evaluator.js';
import { TURN_STEPS } from '../limits.js';
import { isTruthy, itemsOf, keyOf } from '../operations/collections.js';
import type { Frame } from '../runtime.js';
import { Scope } from '../scope.js';
import { unpack } from '../statements/assign.js';
import { itemsFor } from '../statements/loops.js';
import { decides, evaluateResult } from './await.js';

export function* comprehend(node: NodeOf<'comprehension'>, frame: Frame): Step {
  const list: Value[] = [];
  const map = new Dict();
  function* fill(depth: number, outer: Frame): Step<void> {
    const clause = node.clauses[depth];
    if (!clause) {
      const key = node.key && (yield* evaluateAs(keyOf, node.key, outer));
      const value = yield* evaluate(node.value, outer);
      return void (key === undefined ? list.push(value) : map.set(key, value));
    }
    for (const item of yield* itemsFor(clause.target, clause.source, outer)) {
      const inner = nextTurn(outer);
      unpack(clause.target, item, (name, value) => inner.scope.define(name, value));
      if (clause.condition && !(yield* decides(clause.condition, inner))) continue;
      yield* fill(depth + 1, inner);
    }
  }
  yield* fill(0, frame);
  return node.key ? map : list;
}

/** Stops at the item that decides it, so that a failed check can name that item. */
export function* query(node: NodeOf<'query'>, frame: Frame): Step {
  const { op, variable } = node;
  const matches: Value[] = [];
  const items = [...(yield* evaluateAs(itemsOf, node.source, frame))];
  for (const item of items) {
    const inner = variable ? nextTurn(frame) : { ...frame, item, items };
    if (variable) inner.scope.define(variable, item);
    if (yield* (op === 'all' || op === 'any' ? holds : keeps)(node.condition, inner)) {
      if (op === 'any' || op === 'find') return op === 'any' || item;
      matches.push(item);
    } else if (op === 'all') {
      return false;
    }
  }
  return { all: true, any: false, find: null, filter: matches, count: matches.length }[op];
}

function* keeps(condition: Expression, frame: Frame): Step<boolean> {
  const answer = yield* evaluateResult(condition, frame);
  refuseFunction(answer, condition, frame);
  refuseNotFound(answer, condition, frame);
  return isTruthy(answer);
}

function nextTurn(frame: Frame): Frame {
  frame.runtime.spend(TURN_STEPS);
  return { ...frame, scope: new Scope(frame.scope) };
}
